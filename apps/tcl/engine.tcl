# Calls tcllib-ts in one child process, which starts with the first call and ends when its input closes.
# apps/dtp/src/engine/messages.ts describes what passes between them.

namespace eval ::tcllib_ts {
    variable folder [file dirname [file normalize [info script]]]
    variable channel {}
    variable child {}
}

# Defines a package's commands, which the file that calls this has loaded.
proc ::tcllib_ts::provide {package version} {
    define::$package
    package provide $package $version
}

# Sends a request, and gives the fields of the reply as bytes. A fault is an error with the engine's message.
proc ::tcllib_ts::call {args} {
    set request [lmap field [list [pwd] {*}$args] {ToBytes $field}]
    # The engine keeps nothing that a call needs, so one that has died since the last call is simply replaced.
    set attempts [expr {[IsRunning] ? 2 : 1}]
    while {[catch {Exchange $request} reply]} {
        Stop
        if {[incr attempts -1] == 0} {
            return -code error -errorcode {DOCTOOLS ENGINE} "the engine of tcllib-ts failed: $reply"
        }
    }
    set fields [lassign $reply status]
    if {$status eq "error"} {return -code error -errorcode {DOCTOOLS INPUT} [fromBytes [lindex $fields 0]]}
    return $fields
}

proc ::tcllib_ts::fromBytes {bytes} {
    encoding convertfrom utf-8 $bytes
}

# Whether a text is UTF-8 that Tcl has read in another system encoding, as it does files and their names with LANG=C.
proc ::tcllib_ts::isMisread {text} {
    if {[encoding system] eq "utf-8" || [string is ascii $text]} {return 0}
    try {
        set bytes [encoding convertto $text]
        expr {[encoding convertfrom $bytes] eq $text && [encoding convertto utf-8 [fromBytes $bytes]] eq $bytes}
    } on error {} {
        return 0
    }
}

proc ::tcllib_ts::ToBytes {text} {
    if {[isMisread $text]} {encoding convertto $text} else {encoding convertto utf-8 $text}
}

# A script may have closed our channel, and its name may since have gone to another.
proc ::tcllib_ts::IsRunning {} {
    variable channel
    variable child
    expr {$channel ne "" && ![catch {pid $channel} found] && $found eq $child}
}

proc ::tcllib_ts::Start {} {
    variable folder
    variable channel
    variable child
    set command [list node [file join $folder engine.cjs]]
    # In wish on Windows, and in some child interpreters, there is no standard error to pass on.
    if {[catch {open |[list {*}$command 2>@stderr] r+} opened]} {set opened [open |$command r+]}
    set channel $opened
    set child [pid $channel]
    fconfigure $channel -translation binary -buffersize 65536
}

proc ::tcllib_ts::Stop {} {
    variable channel
    if {[IsRunning]} {
        catch {fconfigure $channel -blocking 0}
        catch {close $channel}
    }
    set channel {}
}

proc ::tcllib_ts::Exchange {request} {
    if {![IsRunning]} Start
    Send $request
    while {[lindex [set reply [Receive]] 0] eq "stdin"} {Send [list [ToBytes [read stdin]]]}
    return $reply
}

proc ::tcllib_ts::Send {fields} {
    variable channel
    puts $channel [lmap field $fields {string length $field}]
    foreach field $fields {puts -nonewline $channel $field}
    flush $channel
}

proc ::tcllib_ts::Receive {} {
    variable channel
    set printed {}
    while {[gets $channel line] >= 0} {
        set start [string first "\x00tcllib-ts\x00" $line]
        if {$start < 0} {
            append printed $line \n
            continue
        }
        append printed [string range $line 0 $start-1]
        set lengths [string range $line $start+11 end]
        set fields [lmap length $lengths {read $channel $length}]
        if {[eof $channel]} break
        if {$printed ne ""} {Print $printed}
        return $fields
    }
    error "it ended before it answered"
}

# Passes on what the engine wrote to standard output, byte for byte.
proc ::tcllib_ts::Print {bytes} {
    catch {set bytes [encoding convertfrom [fconfigure stdout -encoding] $bytes]}
    # A reader that stops early is no fault of the engine.
    catch {
        puts -nonewline stdout $bytes
        flush stdout
    }
}
