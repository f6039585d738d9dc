@echo off
rem Starts Ambit with its JVM tuning. AMBIT_OPTS adds JVM flags.
setlocal
for %%I in ("%~dp0..\lib") do set "AMBIT_LIB=%%~fI"

set "AMBIT_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "AMBIT_JAVA=%JAVA_HOME%\bin\java.exe"
if not "%AMBIT_JAVA%"=="java" goto found
where /q "$PATH:java.exe" && goto found
echo ambit: Java 17 or later is needed. Put java on the PATH, or set JAVA_HOME. 1>&2
exit /b 2

:found
rem A java.exe in the folder being checked must never be the one that runs.
set "NoDefaultCurrentDirectoryInExePath=1"
set AMBIT_BATCH="@%AMBIT_LIB%\batch.options"
if "%~1"=="lsp" set "AMBIT_BATCH="
rem The class-data archive is a cache. Ambit makes it anew when it is missing, stale or damaged.
set "AMBIT_ARCHIVE=%LOCALAPPDATA%\ambit\ambit.jsa"
set "AMBIT_SHARING=-Xshare:auto"
if exist "%AMBIT_ARCHIVE%" set "AMBIT_SHARING=-XX:SharedArchiveFile=%AMBIT_ARCHIVE%"

"%AMBIT_JAVA%" "@%AMBIT_LIB%\jvm.options" %AMBIT_BATCH% %AMBIT_OPTS% "%AMBIT_SHARING%" "-Dambit.archive=%AMBIT_ARCHIVE%" -cp "%AMBIT_LIB%\ambit.jar" dev.ambit.Main %*
exit /b %ERRORLEVEL%
