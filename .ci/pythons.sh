# find_python 3.12 prints the path of that Python: the one on PATH, or else pyenv's.
find_python() {
  local each
  for each in "python$1" "${PYENV_ROOT:-$HOME/.pyenv}/versions/$1".*/bin/python; do
    # A pyenv shim is on PATH even when it cannot run.
    "$each" -c 'import sys, ensurepip; print(sys.executable)' 2>/dev/null && return
  done
  echo "Python $1, with its venv module, was not found on PATH or in pyenv. Install it: pyenv install $1" >&2
  return 1
}
