@echo off
rem Starts Ambit with its JVM tuning. AMBIT_OPTS adds JVM flags.
setlocal DisableDelayedExpansion
for %%I in ("%~dp0..\lib") do set "AMBIT_LIB=%%~fI"

set "AMBIT_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "AMBIT_JAVA=%JAVA_HOME%\bin\java.exe"
if not "%AMBIT_JAVA%"=="java" goto found
where /q "$PATH:java.exe" && goto found
echo ambit: Java 25 or later is needed. Put java on the PATH, or set JAVA_HOME. 1>&2
exit /b 2

:found
rem A java.exe or chcp in the folder being checked must never be the one that runs.
set "NoDefaultCurrentDirectoryInExePath=1"
rem The class-data archive is a cache. Ambit makes it anew when it is missing, stale or damaged.
set "AMBIT_ARCHIVE=%LOCALAPPDATA%\ambit\ambit.jsa"
set "AMBIT_SHARING=-Xshare:auto"
if exist "%AMBIT_ARCHIVE%" set "AMBIT_SHARING=-XX:SharedArchiveFile=%AMBIT_ARCHIVE%"

rem Java refuses two collectors, so the user's takes the place of Ambit's.
set AMBIT_CHOSEN=x %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %AMBIT_OPTS% x
set AMBIT_CHOSEN=%AMBIT_CHOSEN:"=%
set "AMBIT_COLLECTOR=-XX:-UseSerialGC -XX:+UseParallelGC"
if "%~1"=="lsp" set "AMBIT_COLLECTOR="
if not "%AMBIT_CHOSEN:+UseSerialGC=%"=="%AMBIT_CHOSEN%" set "AMBIT_COLLECTOR="
if not "%AMBIT_CHOSEN:+UseG1GC=%"=="%AMBIT_CHOSEN%" set "AMBIT_COLLECTOR=-XX:-UseSerialGC"
if not "%AMBIT_CHOSEN:+UseParallelGC=%"=="%AMBIT_CHOSEN%" set "AMBIT_COLLECTOR=-XX:-UseSerialGC"
if not "%AMBIT_CHOSEN:+UseZGC=%"=="%AMBIT_CHOSEN%" set "AMBIT_COLLECTOR=-XX:-UseSerialGC"
if not "%AMBIT_CHOSEN:+UseShenandoahGC=%"=="%AMBIT_CHOSEN%" set "AMBIT_COLLECTOR=-XX:-UseSerialGC"

rem As arguments, java.exe would expand their wildcards and lose what the ANSI code page cannot hold.
set AMBIT_ARGUMENTS=%*

set "AMBIT_BATCH="
set "AMBIT_PAGE="
if "%~1"=="lsp" goto run
set AMBIT_BATCH="@%AMBIT_LIB%\batch.options"
rem Ambit writes UTF-8, which a console shows only in code page 65001.
for /f "tokens=2 delims=:." %%P in ('chcp 2^>nul ^<nul') do set "AMBIT_PAGE=%%P"
if defined AMBIT_PAGE chcp 65001 >nul 2>nul <nul

:run
"%AMBIT_JAVA%" "@%AMBIT_LIB%\jvm.options" %AMBIT_BATCH% %AMBIT_COLLECTOR% %AMBIT_OPTS% "%AMBIT_SHARING%" "-Dambit.archive=%AMBIT_ARCHIVE%" -Dambit.exitForOne=101 -Dambit.arguments=AMBIT_ARGUMENTS -cp "%AMBIT_LIB%\ambit.jar" dev.ambit.Main
set "AMBIT_CODE=%ERRORLEVEL%"
if defined AMBIT_PAGE chcp %AMBIT_PAGE% >nul 2>nul <nul

rem A Java that cannot start exits with 1, so Ambit says 101 for that.
if "%AMBIT_CODE%"=="101" exit /b 1
if not "%AMBIT_CODE%"=="1" exit /b %AMBIT_CODE%
echo ambit: Java could not start Ambit, which needs Java 25 or later. Check JAVA_HOME, AMBIT_OPTS and JAVA_TOOL_OPTIONS. 1>&2
exit /b 2
