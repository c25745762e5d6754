@echo off
rem Runs the Maven that Tycho needs. Any installed Maven fetches it once, through the user's own
rem repository settings.
setlocal
set "VERSION=3.9.16"
set "CACHE=%LOCALAPPDATA%\Shearline"
if exist "%CACHE%\apache-maven-%VERSION%\bin\mvn.cmd" goto run
if not exist "%CACHE%" mkdir "%CACHE%"
rem Outside the checkout, so that an older Maven does not load Tycho's extension.
pushd "%CACHE%"
call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack "-Dartifact=org.apache.maven:apache-maven:%VERSION%:tar.gz:bin" "-DoutputDirectory=." "-Dproject.basedir=." >&2
popd
if exist "%CACHE%\apache-maven-%VERSION%\bin\mvn.cmd" goto run
>&2 echo Building Shearline needs Maven, but mvn was not found or failed. Install it.
exit /b 2

:run
"%CACHE%\apache-maven-%VERSION%\bin\mvn.cmd" %*
