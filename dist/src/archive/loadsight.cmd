@echo off
rem Runs Loadsight.
setlocal DisableDelayedExpansion
set "JAVA="
if not defined JAVA_HOME goto search
rem JAVA_HOME is often set with quotes around it.
set "JAVA=%JAVA_HOME:"=%"
set "JAVA=%JAVA%\bin\java.exe"
goto check

:search
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not defined JAVA goto missing

:check
if not exist "%JAVA%" goto missing

rem Java refuses to start with two collectors.
set "COLLECTOR=-XX:+UseSerialGC"
if not defined JAVA_OPTS goto run
set "OPTIONS=%JAVA_OPTS:"=% "
if not "%OPTIONS:GC =%" == "%OPTIONS%" set "COLLECTOR="

:run
rem Deep inlining hardly speeds the model up, and takes seconds to compile.
"%JAVA%" %COLLECTOR% -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 %JAVA_OPTS% -jar "%~dp0loadsight.jar" %*
exit /b %ERRORLEVEL%

:missing
>&2 echo loadsight: Java 17 or later is needed, and was not found; install it, or set JAVA_HOME
exit /b 1
