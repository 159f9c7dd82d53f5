Program code:

Int@Sin@x_D,x_SymbolD :=
  -Cos@xD
Int@Cos@x_D,x_SymbolD :=
  Sin@xD
