@echo off
rem The installer puts this folder on the PATH, so that "pixrom" is the console launcher.
"%~dp0..\pixrom-console.exe" %*
exit /b %errorlevel%
