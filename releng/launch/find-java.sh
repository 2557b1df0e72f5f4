# shellcheck shell=sh
# find_java TOOL sets JAVA_HOME to a Java 21 or later that has bin/TOOL, and java_version to its
# version. It looks at JAVA_HOME, the PATH and the usual folders, in that order.

java_fits() {
  [ -x "$2/bin/$1" ] && [ -r "$2/release" ] || return 1
  java_version=0
  while IFS='="' read -r key _ value _; do
    [ "$key" = JAVA_VERSION ] && java_version=$value && break
  done <"$2/release"
  [ "${java_version%%[!0-9]*}" -ge 21 ] 2>/dev/null && export JAVA_HOME="$2"
}

find_java() {
  java_fits "$1" "${JAVA_HOME:-/nonexistent}" && return
  on_path=$(command -v java) && on_path=$(readlink -f "$on_path" 2>/dev/null)
  for candidate in "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
    /opt/*jdk* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    java_fits "$1" "$candidate" && return
  done
  # The java on the PATH may be a version manager's stand-in, which only Java can see through.
  java_fits "$1" "$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')" &&
    return
  [ "$1" = javac ] && needed="a JDK" || needed="Java"
  echo "Error: Dispersa needs $needed of version 21 or later, and found none." \
    "Install one, or set JAVA_HOME to its folder." >&2
  exit 1
}
