# The packages doctools, doctools::toc and doctools::idx, whose objects differ only in their language and options.
# An object's state stays here, and goes to the engine with each text.

if {[namespace exists ::tcllib_ts::define]} return
source -encoding utf-8 [file join [file dirname [info script]] engine.tcl]
source -encoding utf-8 [file join [file dirname [info script]] tcllib.tcl]

namespace eval ::tcllib_ts {
    # By package: the engine's name for its language, the start of its format files' names, and its options.
    variable languages {
        doctools      {kind page  stem fmt options {-file {} -ibase {} -module {} -format {} -copyright {} -deprecated 0}}
        doctools::toc {kind toc   stem toc options {-file {} -format {}}}
        doctools::idx {kind index stem idx options {-file {} -format {}}}
    }
    # By package: the folders that its `search` was given, latest first.
    variable folders
    # By number: a dict of each object's state.
    variable objects
    variable lastNumber 0

    namespace eval define {namespace eval doctools {}}
    namespace eval method {namespace path ::tcllib_ts}
    apply {{} {
        foreach package [dict keys $::tcllib_ts::languages] {
            proc ::tcllib_ts::define::$package {} [list ::tcllib_ts::DefinePackage $package]
        }
    }}
}

proc ::tcllib_ts::DefinePackage {package} {
    variable folders
    set folders($package) {}
    namespace eval ::$package {namespace export new search help}
    proc ::${package}::new {name args} "::tcllib_ts::New $package \[uplevel 1 {namespace current}\] \$name \$args"
    proc ::${package}::search {path} "::tcllib_ts::AddFolder $package \$path"
    proc ::${package}::help {} [list ::tcllib_ts::Help $package]
}

proc ::tcllib_ts::Help {package} {
    variable languages
    fromBytes [lindex [call help [dict get $languages $package kind]] 0]
}

proc ::tcllib_ts::AddFolder {package path} {
    variable folders
    set folders($package) [linsert $folders($package) 0 [ReadableFolder $path]]
    return
}

proc ::tcllib_ts::ReadableFolder {path} {
    if {![file exists $path]} {error "cannot search \"$path\": path does not exist"}
    if {![file isdirectory $path]} {error "cannot search \"$path\": path is not a directory"}
    if {![file readable $path]} {error "cannot search \"$path\": path cannot be read"}
    file normalize $path
}

proc ::tcllib_ts::New {package namespace name options} {
    variable languages
    variable objects
    variable lastNumber
    set command $name
    if {![string match ::* $name]} {set command [string trimright $namespace :]::$name}
    if {[namespace which -command $command] ne ""} {error "command \"$name\" already exists, unable to create $package object"}
    if {[llength $options] % 2} {error "wrong # args: should be \"${package}::new name ?option value ...?\""}

    set number [incr lastNumber]
    set objects($number) [dict merge [dict get $languages $package] [dict create package $package name $name number $number \
        folders {} map {} images {} warnings {} engine {} isTcl 0 known {} parameters {} series {}]]
    # tcllib's manual puts the command in the caller's namespace, but tcllib makes it global. Scripts count on either.
    foreach place [list $command ::$name] {
        if {[namespace which -command $place] ne ""} continue
        dict lappend objects($number) aliases [interp alias {} $place {} ::tcllib_ts::Dispatch $number]
        trace add command $place delete [list ::tcllib_ts::Forget $number]
    }
    if {[llength $options] > 0 && [catch {method::configure objects($number) {*}$options} message details]} {
        Forget $number
        return -options $details $message
    }
    return $name
}

# Ends an object, and removes whichever of its commands are left.
proc ::tcllib_ts::Forget {number args} {
    variable objects
    if {![info exists objects($number)]} return
    set aliases [dict get $objects($number) aliases]
    unset objects($number)
    foreach alias $aliases {catch {interp alias {} $alias {}}}
}

proc ::tcllib_ts::Dispatch {number {method {}} args} {
    variable objects
    set methods {cget configure destroy format img map parameters search setparam warnings}
    if {$method ni $methods} {error "bad option \"$method\": must be one of [join $methods {, }]"}
    set wanted [lrange [info args method::$method] 1 end]
    if {$wanted ne "args" && [llength $wanted] != [llength $args]} {
        error "wrong # args: should be \"[list [dict get $objects($number) name] $method {*}$wanted]\""
    }
    method::$method objects($number) {*}$args
}

# Each method gets the name of its caller's variable that holds the object's state.

proc ::tcllib_ts::method::cget {state option} {
    upvar 1 $state object
    set options [dict get $object options]
    if {![dict exists $options $option]} {error "Unknown option \"$option\", expected [join [dict keys $options] {, }]"}
    dict get $options $option
}

proc ::tcllib_ts::method::configure {state args} {
    upvar 1 $state object
    if {[llength $args] == 0} {return [dict get $object options]}
    if {[llength $args] == 1} {return [cget object [lindex $args 0]]}
    if {[llength $args] % 2} {error "wrong # args: the option \"[lindex $args end]\" has no value"}
    foreach {option value} $args {
        cget object $option
        if {$option eq "-deprecated" && ![string is boolean -strict $value]} {
            error "-deprecated expected a boolean, got \"$value\""
        }
        if {$option eq "-format"} {SetFormat object $value}
        dict set object options $option $value
    }
}

proc ::tcllib_ts::method::destroy {state} {
    upvar 1 $state object
    Forget [dict get $object number]
}

proc ::tcllib_ts::method::format {state text} {
    upvar 1 $state object
    if {[dict get $object engine] eq ""} {error "[dict get $object name]: No format was specified"}
    dict set object warnings {}
    if {[dict get $object isTcl]} {
        lassign [tcllib::format $object $text] result warnings
        dict set object warnings $warnings
        return $result
    }
    set options [dict merge {-ibase {} -module {} -copyright {} -deprecated 0} [dict get $object options]]
    set warnings [lassign [call format \
        text $text kind [dict get $object kind] format [dict get $object engine] series [dict get $object series] \
        file [dict get $options -file] ibase [dict get $options -ibase] module [dict get $options -module] \
        copyright [dict get $options -copyright] deprecated [string is true [dict get $options -deprecated]] \
        map [dict get $object map] images [dict get $object images] \
        {*}[concat {*}[lmap {name value} [dict get $object parameters] {list parameter:$name $value}]]] result]
    dict set object warnings [lmap warning $warnings {fromBytes $warning}]
    AsTheCallerReads $result $text [dict get $object engine]
}

# Not in tcllib's manual, but its own build calls it: says where an image lies, and where it is to be copied.
proc ::tcllib_ts::method::img {state symbolic source destination} {
    upvar 1 $state object
    dict set object images $symbolic [list $source $destination]
    return
}

proc ::tcllib_ts::method::map {state symbolic actual} {
    upvar 1 $state object
    dict set object map $symbolic $actual
    return
}

proc ::tcllib_ts::method::parameters {state} {
    upvar 1 $state object
    dict get $object known
}

proc ::tcllib_ts::method::search {state path} {
    upvar 1 $state object
    dict set object folders [linsert [dict get $object folders] 0 [ReadableFolder $path]]
    return
}

proc ::tcllib_ts::method::setparam {state name value} {
    upvar 1 $state object
    if {[dict get $object engine] eq ""} {error "Unable to set parameters without a valid format"}
    set known [dict get $object known]
    if {$name ni $known} {
        set choice [expr {[llength $known] ? [join $known {, }] : "none"}]
        error "Unknown engine variable \"$name\"; the [cget object -format] format has $choice"
    }
    dict set object parameters $name $value
    return
}

proc ::tcllib_ts::method::warnings {state} {
    upvar 1 $state object
    dict get $object warnings
}

# As in tcllib, this clears the parameters, and what earlier texts have set with [vset].
proc ::tcllib_ts::SetFormat {state name} {
    variable lastNumber
    upvar 1 $state object
    set path [FormatFile $object $name]
    set isTcl [expr {$path ne "" && ![regexp {\.[cm]?js$} $path]}]
    if {$isTcl} {
        set known [tcllib::parameters [dict get $object package] $path]
    } else {
        if {$path eq ""} {set path $name}
        set known [lmap parameter [call load [dict get $object kind] $path] {fromBytes $parameter}]
    }
    set object [dict replace $object engine $path isTcl $isTcl known $known parameters {} series [incr lastNumber]]
}

# The file of a user's own format, if there is one.
proc ::tcllib_ts::FormatFile {object name} {
    variable folders
    if {[file isfile $name] && ![string is alnum $name]} {return [file normalize $name]}
    foreach folder [concat [dict get $object folders] $folders([dict get $object package])] {
        foreach ending {.mjs .js .cjs {}} {
            set path [file join $folder [dict get $object stem].$name$ending]
            if {[file isfile $path]} {return $path}
        }
    }
}

# Where the system encoding is not UTF-8, the caller will most likely write the result in that encoding.
proc ::tcllib_ts::AsTheCallerReads {bytes source format} {
    if {[encoding system] eq "utf-8" || [string is ascii $bytes]} {return [fromBytes $bytes]}
    if {[isMisread $source]} {return [encoding convertfrom $bytes]}
    if {$format eq "html"} {return [CharacterReferences [fromBytes $bytes]]}
    if {[string is ascii $source] && ![catch {encoding convertfrom $bytes} text]} {return $text}
    fromBytes $bytes
}

# HTML in ASCII is right in any encoding.
proc ::tcllib_ts::CharacterReferences {html} {
    set references {}
    foreach run [regexp -all -inline {[^\x00-\x7f]+} $html] {
        foreach character [split $run {}] {dict set references $character "&#[scan $character %c];"}
    }
    string map $references $html
}
