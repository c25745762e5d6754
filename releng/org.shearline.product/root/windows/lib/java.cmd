@echo off
rem Called by the start scripts: sets BIN to the folder of the user's Java, or fails with a message.
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
set "JAVA_FOUND="
for /f "tokens=3" %%v in ('call "%BIN%java" -version 2^>^&1 ^| findstr /c:" version "') do set "JAVA_FOUND=%%~v"
if not defined JAVA_FOUND goto none
for /f "delims=.-+" %%m in ("%JAVA_FOUND%") do if %%m LSS 17 goto old
exit /b 0

:none
>&2 echo Shearline needs Java 17 or newer, but found no java. Install it, or set JAVA_HOME.
exit /b 2

:old
>&2 echo Shearline needs Java 17 or newer, but found Java %JAVA_FOUND%. Install a newer one, or set JAVA_HOME.
exit /b 2
