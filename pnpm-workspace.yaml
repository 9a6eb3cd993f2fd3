packages:
  - packages/*
  - apps/*
  - bench
  - test
