# A format that is written in Tcl needs tcllib's own packages. They run in a child interpreter that cannot see ours.

namespace eval ::tcllib_ts::tcllib {variable interpreter {}}

proc ::tcllib_ts::tcllib::parameters {package path} {
    lindex [Results $package $path parameters] 0
}

# Gives the result and the warnings.
proc ::tcllib_ts::tcllib::format {object text} {
    set calls [list [list configure {*}[dict remove [dict get $object options] -format]]]
    dict for {name value} [dict get $object parameters] {lappend calls [list setparam $name $value]}
    dict for {symbolic actual} [dict get $object map] {lappend calls [list map $symbolic $actual]}
    dict for {symbolic places} [dict get $object images] {lappend calls [list img $symbolic {*}$places]}
    lrange [Results [dict get $object package] [dict get $object engine] [list {*}$calls [list format $text] warnings]] end-1 end
}

# The result of each call on a new object of tcllib's.
proc ::tcllib_ts::tcllib::Results {package path calls} {
    variable interpreter
    if {$interpreter eq ""} {
        set interpreter [interp create]
        $interpreter eval [list set ::auto_path $::auto_path]
        # Ours may be found through a folder above it, so its index is kept from being read.
        $interpreter eval {rename source sourceAnything}
        $interpreter eval [list proc source args [string map [list OURS [list $::tcllib_ts::folder]] {
            if {[file dirname [file normalize [lindex $args end]]] ne [lindex {OURS} 0]} {tailcall sourceAnything {*}$args}
        }]]
    }
    if {[catch {$interpreter eval [list package require $package 1]}]} {
        error "$path is a format in Tcl, which needs tcllib; ours are JavaScript modules, see `dtp help plugins`"
    }
    try {
        $interpreter eval [list ${package}::new converter -format $path]
        lmap call $calls {$interpreter eval [list converter {*}$call]}
    } finally {
        catch {$interpreter eval {converter destroy}}
    }
}
