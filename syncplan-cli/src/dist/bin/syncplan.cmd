@echo off
rem Runs syncplan from its unpacked archive. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A JVM that cannot start exits 1, as a no does. So the program says yes and no with 100 and 101.
"%JAVA%" -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=60 %JAVA_OPTS% -cp "%~dp0..\lib\*" io.syncplan.cli.Launched 0 %*
set "STATUS=%ERRORLEVEL%"
if %STATUS% equ 100 exit /b 0
if %STATUS% equ 101 exit /b 1
if %STATUS% gtr 1 if %STATUS% lss 256 exit /b %STATUS%
echo syncplan: Java did not run the program; it needs Java 17 or later, valid JAVA_OPTS and all its jars 1>&2
exit /b 70
