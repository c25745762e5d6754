@echo off
rem Runs Shearline from a checkout, and first builds it if the sources have changed.
setlocal DisableDelayedExpansion
call "%~dp0releng\org.shearline.product\root\windows\lib\java.cmd" || exit /b 2
"%BIN%java" -XX:TieredStopAtLevel=1 "%~dp0releng\tools\BuildIfChanged.java" "%~dp0." <nul >&2 || exit /b 2
set /p PRODUCT=<"%~dp0.product\current"
rem Without "call", which would expand the arguments a second time.
"%~dp0.product\%PRODUCT%\shearline.cmd" %*
