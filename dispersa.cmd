@echo off
rem Runs Dispersa from this checkout, and builds it first when it is missing or older than its sources.
setlocal DisableDelayedExpansion
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0releng\checkout.ps1" 1>&2
if errorlevel 1 exit /b 1
"%~dp0.build\product\dispersa.cmd" %*
