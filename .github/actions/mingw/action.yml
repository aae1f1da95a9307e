name: mingw-w64
description: Put a GCC on the PATH that links UCRT, the C library of CPython itself.

runs:
  using: composite
  steps:
    - id: msys2
      uses: msys2/setup-msys2@v2
      with:
        msystem: UCRT64
        update: true
        install: mingw-w64-ucrt-x86_64-gcc
    - shell: bash
      env:
        MSYS2_ROOT: ${{ steps.msys2.outputs.msys2-location }}
      run: printf '%s\\ucrt64\\bin\n' "$MSYS2_ROOT" >> "$GITHUB_PATH"
