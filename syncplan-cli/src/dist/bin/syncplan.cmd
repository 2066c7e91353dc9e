@echo off
rem Runs syncplan from its unpacked archive. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -cp "%~dp0..\lib\*" io.syncplan.cli.Main %*
exit /b %ERRORLEVEL%
