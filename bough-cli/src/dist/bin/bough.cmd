@echo off
rem Runs Bough. JAVA_HOME names the JDK, and BOUGH_JAVA_OPTS adds JVM flags.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:MaxRAMPercentage=80 %BOUGH_JAVA_OPTS% -jar "%~dp0..\lib\bough.jar" %*
exit /b %ERRORLEVEL%
