# umibranch has no conda package. It comes from the PATH, and runs on this Java.
channels:
  - conda-forge
dependencies:
  - openjdk =17
