# time.tcl JOB ORDER prints tcllib's time for one call in milliseconds.
if {[catch {package require math::linearalgebra}]} {
    puts missing
    exit
}
namespace path ::math::linearalgebra
lassign $argv job n

set calls {
    matmul      {matmul $A $B}
    solve       {solvePGauss $A $b}
    solvePGauss {solvePGauss $A $b}
    det         {det $A}
    dgetrf      {set LU $A; dgetrf LU}
    svd         {determineSVD $A}
    eigh        {eigenvectorsSVD $S}
}
if {![dict exists $calls $job]} {
    puts none
    exit
}

expr {srand(1)}
set A [axpy -2 [mkRandom $n] [mkMatrix $n $n 1.0]]
set B [mkRandom $n]
set S [add $A [transpose $A]]
set b [getrow $B 0]
puts [expr {[lindex [time [dict get $calls $job] [expr {$n < 16 ? 2000 : 1}]] 0] / 1000.0}]
