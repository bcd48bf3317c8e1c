@echo off
rem Runs Permea in a shell, from the folder of the zip. PERMEA_JAVA_OPTS adds options for Java, such as -Xmx16g.
setlocal
set "PERMEA_JAVA=java.exe"
if not defined JAVA_HOME goto check
rem JAVA_HOME may have quotes of its own.
set PERMEA_JAVA=%JAVA_HOME:"=%
set "PERMEA_JAVA=%PERMEA_JAVA%\bin\java.exe"

:check
"%PERMEA_JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto missing

rem Java 8 knows these options too, so that it gets as far as saying that it is too old.
"%PERMEA_JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=80.0 -XX:MaxNewSize=48m -XX:Tier3BackEdgeThreshold=2000 -XX:InlineSmallCode=500 -XX:Tier4MinInvocationThreshold=3 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 %PERMEA_JAVA_OPTS% -jar "%~dp0Permea_.jar" %*
exit /b %errorlevel%

:missing
echo error: "%PERMEA_JAVA%" was not found. Install Java 17 or later, or set JAVA_HOME to one. 1>&2
exit /b 1
