@echo off
rem Starts Shearline: the workbench with no arguments or with FILE.shear, else the command line.
rem SHEARLINE_OPTS holds extra options for Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "INSTALL=%~dp0."
call "%INSTALL%\lib\java.cmd" || exit /b 2

set /p BUILD=<"%INSTALL%\lib\build-id"
set OPTIONS=-Dfile.encoding=UTF-8 "-Dshearline.home=%INSTALL%" "-Dshearline.cache=%LOCALAPPDATA%\Shearline\run\%BUILD%" -cp "%INSTALL%\lib\launcher.jar;%INSTALL%\lib\equinox.jar"
if "%~1"=="" goto workbench
if /i "%~x1"==".shear" goto workbench

rem Output is UTF-8, so the console is set to that for the time of the command.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%BIN%java" -XX:+UseSerialGC -Xms64m -XX:NewSize=40m -XX:MaxNewSize=40m -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 %OPTIONS% %SHEARLINE_OPTS% org.shearline.launcher.CommandLineMain %*
set STATUS=%ERRORLEVEL%
chcp %PAGE% >nul <nul
exit /b %STATUS%

:workbench
start "" "%BIN%javaw" %OPTIONS% %SHEARLINE_OPTS% org.shearline.launcher.WorkbenchMain %*
exit /b 0
