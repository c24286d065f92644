@echo off
rem Runs Bough. JAVA_HOME names the JDK, and BOUGH_JAVA_OPTS adds JVM flags.
rem It has no blocks in brackets, which a bracket in a folder's name would end.
setlocal EnableExtensions DisableDelayedExpansion
if exist "%~dp0..\runtime\" goto standalone
if defined JAVA_HOME goto named

for %%f in (java.exe) do set "java=%%~$PATH:f"
goto run

:named
rem Many people put quotes in the variable itself.
set "java=%JAVA_HOME:"=%\bin\java.exe"

:run
if not exist "%java%" goto missing
"%java%" -XX:MaxRAMPercentage=80 %BOUGH_JAVA_OPTS% -jar "%~dp0..\lib\bough.jar" %*
exit /b %ERRORLEVEL%

:standalone
"%~dp0..\runtime\bin\java.exe" -XX:MaxRAMPercentage=80 %BOUGH_JAVA_OPTS% -m dev.bough.cli/dev.bough.cli.Main %*
exit /b %ERRORLEVEL%

:missing
>&2 echo bough: Java was not found; install JDK 17 or later, or set JAVA_HOME
exit /b 1
