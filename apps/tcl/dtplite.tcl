# The package dtplite.

source -encoding utf-8 [file join [file dirname [info script]] objects.tcl]

proc ::tcllib_ts::define::dtplite {} {
    # Scripts count on tcllib's dtplite to load these. Ours needs none of them.
    foreach {package version} {doctools 1 doctools::toc 1 doctools::idx 1 fileutil 1 cmdline 1} {
        catch {package require $package $version}
    }

    namespace eval ::dtplite {variable printer ::puts}

    # Has messages printed by `command`, which is called as puts is.
    proc ::dtplite::print-via {command} {
        variable printer $command
        return
    }

    # Does what the command dtplite does with these arguments. Gives 0, or throws an error with the faults.
    proc ::dtplite::do {arguments} {
        variable printer
        foreach warning [::tcllib_ts::call dtplite {*}$arguments] {
            uplevel #0 [list {*}$printer stderr [::tcllib_ts::fromBytes $warning]]
        }
        return 0
    }
}
