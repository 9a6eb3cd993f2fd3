# Tcl takes the highest version that fits, so 1.99 wins over an installed tcllib. The lower numbers serve scripts that
# ask for one of tcllib's releases with -exact, or for a range. Each table gives a minor version's last patch level.
if {![package vsatisfies [package provide Tcl] 8.6-]} return
apply {{dir} {
    foreach {package script levels} {
        doctools      objects.tcl {1.0 2 1.1 0 1.2 1 1.3 5 1.4 21 1.5 9 1.6 3 1.99 0}
        doctools::toc objects.tcl {1.0 0 1.1 8 1.2 1 1.3 3 1.99 0}
        doctools::idx objects.tcl {1.0 8 1.1 1 1.2 3 1.99 0}
        dtplite       dtplite.tcl {1.0 5 1.1 0 1.2 0 1.3 4 1.99 0}
    } {
        foreach {minor last} $levels {
            for {set level 0} {$level <= $last} {incr level} {
                set version [regsub {\.0$} $minor.$level {}]
                package ifneeded $package $version [join [list \
                    [list source -encoding utf-8 [file join $dir $script]] \
                    [list ::tcllib_ts::provide $package $version]] \n]
            }
        }
    }
}} $dir
