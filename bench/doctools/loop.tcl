# Converts pages one by one, as a project's build script does. usage: loop.tcl doctools|dtplite FOLDER PAGE...
set pages [lassign $argv package folder]
package require $package
if {$package eq "doctools"} {doctools::new converter -format html}
foreach page $pages {
    set output [file join $folder [incr number].html]
    if {$package eq "dtplite"} {
        dtplite::do [list -o $output html $page]
        continue
    }
    converter configure -file $page
    set in [open $page]
    set out [open $output w]
    puts $out [converter format [read $in]]
    close $in
    close $out
}
