# time.tcl JOB MILLISECONDS THREADS ORDER does as time.mjs, for tcllib.
if {[catch {package require math::linearalgebra}]} {
    puts missing
    exit
}
namespace path ::math::linearalgebra
lassign $argv job duration - n

# Each job, and two vectors that its answer must make equal.
set jobs {
    matmul {{matmul $A $B} {matmul $answer $x} {matmul $A [matmul $B $x]}}
    solve  {{solvePGauss $A $x} {matmul $A $answer} {set x}}
}
if {![dict exists $jobs $job]} exit
lassign [dict get $jobs $job] call found expected

expr {srand(1)}
set A [axpy -2 [mkRandom $n] [mkMatrix $n $n 1.0]]
set B [mkRandom $n]
set x [getrow $B 0]
set first [lindex [time {set answer [eval $call]}] 0]
set microseconds [lindex [time $call [expr {1 + int(1000 * $duration / $first)}]] 0]
set error [expr {[norm [sub [eval $found] [eval $expected]]] / [norm [eval $expected]]}]
puts [expr {$error <= 1e-8 ? $microseconds / 1000.0 : "a wrong answer (error $error)"}]
