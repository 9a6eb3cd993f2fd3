# Declarations that use every attribute in TEPAM's manual.
package require tepam

namespace eval kiln {
  namespace import ::tepam::*

  procedure fire {
    -category Firing
    -short_description "Fires the kiln"
    -description "Heats the kiln to a cone, holds it there\
        for a while, and then lets it cool at a rate that the glaze can bear without crazing.
        The programs are:
        * bisque
        *glaze

        Never open a hot kiln."
    -return "The peak temperature"
    -named_arguments_first 0
    -auto_argument_name_completion 0
    -interactive_display_format short
    -command_log interactive
    -validatecommand {expr {$cone < 12}}
    -validatecommand_error_text "Too hot"
    -args {
      {#### Heat ####}
      {-cone -type integer -range {1 10} -default 6 -description "The cone to reach"}
      {-rate -type double -mandatory -widget entry -auxargs {-width 4} -auxargs_commands {-height {expr 1}}}
      {- The rest is optional.}
      {-program -choices {bisque glaze {slow glaze}} -choicelabels {First Second} \
          -default bisque}
      {-note -type string -default "" -validatecommand {string is print %P} -validatecommand_error_text Unprintable}
      {-vent -type none -description "Opens the vent.
          Do so for reduction."}
      {"" Pieces}
      {shelf}
      {piece -optional -multiple -type file}
    }
    -example {
      kiln::fire top -rate 2.5
      -> 1222
    }
  } {
    return 1222
  }

  namespace eval shelf {
    tepam::procedure stack {-short_description "Stacks shelves" -example {kiln::shelf::stack}} {}
    tepam::procedure {stack add} {-description "Adds a shelf." -args {height {-post -optional}}} {}
    tepam::procedure {stack remove top} {-example "kiln::shelf::stack remove top"} {}
    tepam::procedure {stack remove all} [list -args [list [list -force -type none]]] {}
    tepam::procedure ::cool {} {}; # tepam::procedure hidden {} {}
  }
}

tepam::procedure {glaze mix} {-short_description Mixes -description "Mixes a glaze." -args {{oxide -multiple}}} {}
