@echo off
rem Runs Bough. JAVA_HOME names the JDK, and BOUGH_JAVA_OPTS adds JVM flags.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime" goto standalone
"%java%" -XX:MaxRAMPercentage=80 %BOUGH_JAVA_OPTS% -jar "%~dp0..\lib\bough.jar" %*
exit /b %ERRORLEVEL%
:standalone
"%~dp0..\runtime\bin\java" -XX:MaxRAMPercentage=80 %BOUGH_JAVA_OPTS% -m dev.bough.cli/dev.bough.cli.Main %*
exit /b %ERRORLEVEL%
