' Opens the Kenshin desktop without a console window. Arguments, such as --data DIR, are passed on.
Option Explicit
Dim folder, command, word, status
folder = CreateObject("Scripting.FileSystemObject").GetParentFolderName(WScript.ScriptFullName)
command = """" & folder & "\kenshin.cmd"" desktop"
For Each word In WScript.Arguments
  command = command & " """ & word & """"
Next
status = CreateObject("WScript.Shell").Run("%ComSpec% /s /c """ & command & """", 0, True)
If status <> 0 Then
  MsgBox "Kenshin ended with status " & status & ". Run ""kenshin.cmd desktop"" in a console to see why.", vbExclamation, "Kenshin"
End If
