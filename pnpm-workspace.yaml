packages:
  - packages/*
  - apps/*
  - test
  - bench
