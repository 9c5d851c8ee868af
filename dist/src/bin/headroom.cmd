@echo off
rem Runs Headroom on Windows.
setlocal DisableDelayedExpansion
set "HEADROOM_LIB=%~dp0..\lib"
set "HEADROOM_JAVA=java.exe"
if defined JAVA_HOME set "HEADROOM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%HEADROOM_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo headroom: Java 17 or later is needed, and "%HEADROOM_JAVA%" was not found. 1>&2
exit /b 70

:run
"%HEADROOM_JAVA%" "@%HEADROOM_LIB%\java.options" %JAVA_OPTS% -jar "%HEADROOM_LIB%\headroom.jar" %*
exit /b %ERRORLEVEL%
