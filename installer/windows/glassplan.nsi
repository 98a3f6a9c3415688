; The installer. windows.sh defines VERSION, STAGE (the files to install), ICON, REMOVALS and OUTFILE.
; Everything goes under the planner's own profile and HKCU, so no administrator is needed.

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Glassplan"
!define CLASSES "Software\Classes"
!define PROJECT_CLASS "Glassplan.Project"

Name Glassplan
OutFile "${OUTFILE}"
BrandingText "Glassplan ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Glassplan"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\glassplan.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The installer speaks the language of Windows, or else the first of these.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE TradChinese
!insertmacro MUI_LANGUAGE SimpChinese

LangString ProjectFile ${LANG_ENGLISH} "Glassplan project"
LangString ProjectFile ${LANG_TRADCHINESE} "Glassplan 專案"
LangString ProjectFile ${LANG_SIMPCHINESE} "Glassplan 项目"
LangString StillRunning ${LANG_ENGLISH} "Glassplan is running. Save your work, close it, and choose Retry."
LangString StillRunning ${LANG_TRADCHINESE} "Glassplan 正在執行。請儲存工作並關閉程式，再按「重試」。"
LangString StillRunning ${LANG_SIMPCHINESE} "Glassplan 正在运行。请保存工作并关闭程序，再单击“重试”。"
LangString CannotWrite ${LANG_ENGLISH} "You cannot write to $INSTDIR. Choose a folder of your own."
LangString CannotWrite ${LANG_TRADCHINESE} "無法寫入 $INSTDIR。請選擇您自己的資料夾。"
LangString CannotWrite ${LANG_SIMPCHINESE} "无法写入 $INSTDIR。请选择您自己的文件夹。"
LangString OldWindows ${LANG_ENGLISH} "Glassplan needs Windows 10 or later."
LangString OldWindows ${LANG_TRADCHINESE} "Glassplan 需要 Windows 10 或更新版本。"
LangString OldWindows ${LANG_SIMPCHINESE} "Glassplan 需要 Windows 10 或更高版本。"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Glassplan
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "Glassplan setup"
VIAddVersionKey /LANG=0 LegalCopyright "The Glassplan developers"

; A running program cannot be opened for writing. A silent run gives up, with exit status 2 and nothing changed.
!macro WaitUntilClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Abort
        ${EndIf}
    ${Loop}
!macroend

!macro WaitForGlassplan folder
    !insertmacro WaitUntilClosed "${folder}\glassplan.exe"
    !insertmacro WaitUntilClosed "${folder}\glassplan-cli.exe"
!macroend

Function .onInit
    ${IfNot} ${AtLeastWin10}
        MessageBox MB_ICONSTOP "$(OldWindows)" /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

Function CheckFolder
    ClearErrors
    CreateDirectory $INSTDIR
    GetTempFileName $0 $INSTDIR
    ${If} ${Errors}
        MessageBox MB_ICONSTOP "$(CannotWrite)" /SD IDOK
        SetErrorLevel 2
        Abort
    ${EndIf}
    Delete $0
FunctionEnd

; Only the earlier version's own uninstaller knows which files that version brought.
Function RemoveEarlierVersion
    ReadRegStr $1 HKCU "${UNINSTALL_KEY}" InstallLocation
    ${If} $1 != ""
    ${AndIf} ${FileExists} "$1\uninstall.exe"
        !insertmacro WaitForGlassplan $1
        ; With _?= it runs where it is, so we can wait for it, but it cannot delete itself.
        ExecWait '"$1\uninstall.exe" /S /UPGRADE _?=$1'
        Delete "$1\uninstall.exe"
        RMDir $1
    ${EndIf}
FunctionEnd

Section
    !insertmacro WaitForGlassplan $INSTDIR
    Call CheckFolder
    Call RemoveEarlierVersion

    SetOutPath $INSTDIR
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; A shortcut starts in the current output folder, and so do the file dialogs.
    SetOutPath $DOCUMENTS
    CreateShortcut "$SMPROGRAMS\Glassplan.lnk" "$INSTDIR\glassplan.exe"

    WriteRegStr HKCU "${CLASSES}\.glassplan" "" "${PROJECT_CLASS}"
    WriteRegStr HKCU "${CLASSES}\${PROJECT_CLASS}" "" "$(ProjectFile)"
    WriteRegStr HKCU "${CLASSES}\${PROJECT_CLASS}\DefaultIcon" "" "$INSTDIR\glassplan.exe,0"
    WriteRegStr HKCU "${CLASSES}\${PROJECT_CLASS}\shell\open\command" "" '"$INSTDIR\glassplan.exe" "%1"'
    ${RefreshShellIcons}

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName Glassplan
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\glassplan.exe,0"
    WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Glassplan developers"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation $INSTDIR
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro WaitForGlassplan $INSTDIR

    ; Each installed file by name, and then each folder if it is empty: whatever the planner saved here stays.
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR

    ; An upgrade keeps the shortcut, since deleting it would unpin Glassplan from the Start menu.
    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 /UPGRADE $1
    ${If} ${Errors}
        Delete "$SMPROGRAMS\Glassplan.lnk"
        ReadRegStr $0 HKCU "${CLASSES}\.glassplan" ""
        ${If} $0 == "${PROJECT_CLASS}"
            DeleteRegKey HKCU "${CLASSES}\.glassplan"
        ${EndIf}
        DeleteRegKey HKCU "${CLASSES}\${PROJECT_CLASS}"
        DeleteRegKey HKCU "${UNINSTALL_KEY}"
        ${RefreshShellIcons}
    ${EndIf}
SectionEnd
