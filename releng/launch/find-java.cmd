@echo off
rem Sets JAVA_HOME to a Java 21 or later that has the tool named by the argument, java or javac.
rem It looks at JAVA_HOME, the PATH and the usual folders, in that order.
set "DISPERSA_JAVA="
if defined JAVA_HOME call :try %1 "%JAVA_HOME%"
for /f "delims=" %%j in ('where java 2^>nul') do call :try %1 "%%~dpj.."
for %%v in ("Eclipse Adoptium" "Java" "Microsoft" "Zulu" "Amazon Corretto") do (
  for /d %%d in ("%ProgramFiles%\%%~v\*") do call :try %1 "%%~d"
)
if defined DISPERSA_JAVA (
  set "JAVA_HOME=%DISPERSA_JAVA%"
  exit /b 0
)
echo Error: Dispersa needs %1 of version 21 or later, and found none. Install a JDK, or set JAVA_HOME to its folder. 1>&2
exit /b 1

:try
if defined DISPERSA_JAVA exit /b 0
if not exist "%~2\bin\%1.exe" exit /b 0
if not exist "%~2\release" exit /b 0
for /f "usebackq tokens=1,2 delims==" %%a in ("%~2\release") do if "%%a"=="JAVA_VERSION" (
  for /f "delims=.-" %%m in ("%%~b") do if %%m GEQ 21 set "DISPERSA_JAVA=%~f2"
)
exit /b 0
