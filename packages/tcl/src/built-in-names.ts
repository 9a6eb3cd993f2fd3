const NAMES = `after append apply array bgerror binary break catch cd chan clock close concat continue coroutine dict
  encoding eof error eval exec exit expr fblocked fconfigure fcopy file fileevent flush for foreach format gets glob
  global history if incr info interp join lappend lassign lindex linsert list llength lmap load lrange lrepeat lreplace
  lreverse lsearch lset lsort my namespace next open package pid proc puts pwd read regexp regsub rename return scan
  seek self set socket source split string subst switch tailcall tell throw time trace try unknown unload unset update
  uplevel upvar variable vwait while yield yieldto zlib`;

let names: ReadonlySet<string> | undefined;

/** Whether tclsh has a command of this name from the start. */
export function isBuiltInCommand(name: string): boolean {
  names ??= new Set(NAMES.split(/\s+/));
  return names.has(name);
}
