This sentence comes from [file gallery-note.inc].
