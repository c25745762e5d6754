# Read by the start scripts: sets $java to the user's Java, or ends with a message.

fail() {
    printf '%s\n' "$*" >&2
    exit 2
}

needs_java='Shearline needs Java 17 or newer, but'

# Starts Java once more, so the scripts call it only when something has changed.
check_java_version() {
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9]*\).*/\2/p')
    [ "${version:-0}" -ge 17 ] ||
        fail "$needs_java $java is Java ${version:-of no known version}." \
            'Install a newer one, or set JAVA_HOME.'
}

if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "$needs_java JAVA_HOME ($JAVA_HOME) holds no bin/java."
else
    java=$(command -v java) || fail "$needs_java found no java. Install it, or set JAVA_HOME."
fi

# Java takes the encoding of arguments and file names from the locale.
case $(locale charmap 2>/dev/null) in
    '' | ANSI_X3.4-1968 | ASCII) export LC_ALL=C.UTF-8 ;;
esac
