@echo off
rem Starts the Dispersa that is installed in this script's folder, with the Java of JAVA_HOME or the PATH.
setlocal DisableDelayedExpansion
set "NoDefaultCurrentDirectoryInExePath=1"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem A dry run fails if that Java is missing or too old.
"%JAVA%" --dry-run -jar "%~dp0lib\launcher.jar" >nul 2>nul
if not errorlevel 1 goto run
set "JAVA=java"
"%JAVA%" --dry-run -jar "%~dp0lib\launcher.jar" >nul 2>nul
if not errorlevel 1 goto run
echo Error: Dispersa needs Java of version 21 or later, and found none. Install one, or set JAVA_HOME to its folder. 1>&2
exit /b 1

:run
if not defined DISPERSA_JAVA_OPTS set "DISPERSA_JAVA_OPTS=-XX:+UseParallelGC"
"%JAVA%" "@%~dp0lib\jvm.options" %DISPERSA_JAVA_OPTS% -jar "%~dp0lib\launcher.jar" %*
exit /b %ERRORLEVEL%
