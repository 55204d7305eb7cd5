@echo off
rem Runs pixrom from this checkout on Windows, building it first if its sources have changed.
setlocal
set "root=%~dp0"
set "build=%root%target\launcher\windows"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

"%java%" --list-modules 2>nul | findstr /b jdk.compiler >nul || (
  echo pixrom: no JDK was found. Install version 17 or later, or correct JAVA_HOME.>&2
  exit /b 3
)

rem Robocopy's exit code says whether the sources differ from the copy kept at the last build.
call :mirror /L
if errorlevel 1 call :compile
if errorlevel 1 exit /b %errorlevel%

set "tuning="
if "%~1"=="check" set tuning="@%root%src\launch\check.options"
"%java%" "@%root%src\launch\editor.options" %tuning% %PIXROM_JAVA_OPTIONS% --module-path "%build%\app\lib" --module pixrom/pixrom.app.Main %*
exit /b %errorlevel%

:compile
where /q mvn || (
  echo pixrom: Maven was not found. Install it, and put mvn on the PATH.>&2
  exit /b 3
)
echo pixrom: building. This happens once, and again only when the sources change.>&2
if exist "%build%" rmdir /s /q "%build%"
call mvn --batch-mode --quiet --file "%root%pom.xml" "-P!checks" -Dmaven.test.skip "-Dpixrom.target=target/launcher/windows" package <nul >&2 || exit /b 70
call :mirror
exit /b 0

:mirror
set changed=0
robocopy "%root%." "%build%\sources" pom.xml %1 >nul || set changed=1
for %%d in (src\main samples palettes docs) do robocopy "%root%%%d" "%build%\sources\%%d" /MIR %1 >nul || set changed=1
exit /b %changed%
