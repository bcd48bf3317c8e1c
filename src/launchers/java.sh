# Read by both launchers for Unix. It sets java, and tuning to a list of options for it.
# shellcheck shell=sh disable=SC2034

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# An old Java would only complain of an option that it does not know. Asked like this, it starts no virtual machine.
if ! version=$("$java" -fullversion 2>&1); then
    echo "error: $java was not found. Install Java 17 or later, or set JAVA_HOME to one." >&2
    exit 1
fi
version=${version##*version \"}
case $version in
    [1-9][!0-9]* | 1[0-6][!0-9]*)
        echo "error: Permea needs Java 17 or later, but $java is Java ${version%\"}. Install a later Java, or set JAVA_HOME to one." >&2
        exit 1
        ;;
esac

# In the plain C locale, Java cannot open a file whose name has an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# The solver's arrays are large and long-lived, so the simplest collector and large pages suit it.
# Left to itself, the space for new objects would grow to a third of the heap. Java's own warnings go to standard error.
tuning="-XX:+UseParallelGC -XX:MaxRAMPercentage=80 -XX:MaxNewSize=48m -Xlog:disable -Xlog:all=warning,cds*=off,gc*=off:stderr"
# Much of a short run is spent in loops that wait to be compiled. So they are compiled sooner, and not again in each caller.
tuning="$tuning -XX:Tier3BackEdgeThreshold=2000 -XX:InlineSmallCode=500"
# A method with a hot loop is optimised whole after a few calls, and not first for the call that is under way.
tuning="$tuning -XX:Tier4MinInvocationThreshold=3 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000"
if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    tuning="$tuning -XX:+UseTransparentHugePages"
fi
if [ -t 2 ]; then tuning="$tuning -Dpermea.terminal=true"; fi
