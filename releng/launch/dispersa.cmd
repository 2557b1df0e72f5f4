@echo off
rem Starts the Dispersa that is installed in this script's folder.
setlocal
call "%~dp0lib\find-java.cmd" java || exit /b 1
set "COLLECTOR=-XX:+UseParallelGC"
if defined DISPERSA_JAVA_OPTS if not "%DISPERSA_JAVA_OPTS:GC=%"=="%DISPERSA_JAVA_OPTS%" set "COLLECTOR="
"%JAVA_HOME%\bin\java" "@%~dp0lib\jvm.options" %COLLECTOR% %DISPERSA_JAVA_OPTS% -jar "%~dp0lib\launcher.jar" %*
exit /b %ERRORLEVEL%
