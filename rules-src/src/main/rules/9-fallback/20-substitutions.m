Needs["Primitiva`Internal`"]

(* Changes of variable for any kind of function. Each is made only if it leads to an answer. *)

(* function-of-power: In a function of x^k over x, substitute for x^k.
   Example: x*Tan[a + b*x^2]^2
   Example: x/ArcSin[c*x^2] *)
Int[u_, x_Symbol] :=
  With[{k = InnerPower[u, x]},
    With[{v = InVariable[x*u, x, k, x, x]/x}, Subst[Int[v, x], x, x^k]/k /; GuessWorksQ[v, x]] /;
    k =!= False && k =!= 1] /;
  MayGuessQ[u] && !AlgebraicQ[u, x]

(* function-times-derivative: The integrand is a function of one of its parts times the derivative of that part.
   Example: (a + E^x)*Tan[a*x + E^x]
   Example: (2 + Tan[x]^2)*Sin[(x + Tan[x])^2]
   Example: E^ArcTan[x]*ArcTan[x]/(1 + x^2) *)
Int[u_, x_Symbol] :=
  With[{{f, z} = FirstSubstitution[u, InnerParts[u, x], x]}, Subst[Int[f, x], x, z]] /;
  MayGuessQ[u]

(* {f, z} for the first part z such that u is f, at z, times the derivative of z, and f can be integrated. *)
FirstSubstitution[u_, parts_, x_] :=
  Catch[
    Scan[With[{f = OuterFunctionAnyhow[u, #, x]}, If[!FalseQ[f] && f =!= u && GuessWorksQ[f, x], Throw[{f, #}]]] &, parts];
    False]

OuterFunctionAnyhow[u_, z_, x_] :=
  With[{f = OuterFunction[u, z, x]},
    If[FalseQ[f] && SampledQ[u, x] && LastResortQ[u], OuterFunctionByValue[u, z, x], f]]

(* function-of-inverse-up-to-sign: But for a piecewise constant, the rest is the derivative of the inverse function; take that as the variable.
   Example: 1/(Sqrt[x^2 - 1]*(1 + ArcCosh[x]^2))
   Example: Sech[x]/(1 + ArcSin[Tanh[x]]^2) *)
Int[u_Times, x_Symbol] :=
  With[{{arc, ___} = CallsOf[u, InverseHeads[], x], t = UnusedSymbol[u]},
    With[{f = Select[u /. arc -> t, FreeQ[#, x] &]},
      With[{k = SteadyRatio[u/(f /. t -> arc), D[arc, x], x]},
        k*Subst[Int[f /. t -> x, x], x, arc] /; !FalseQ[k] && GuessWorksQ[f /. t -> x, x]] /;
      !FreeQ[f, t]]] /;
  MayGuessQ[u]

(* function-of-linear: Take the linear form that the functions are built on as the variable.
   Example: x*Tan[Sqrt[1 + x]] *)
Int[u_, x_Symbol] :=
  With[{l = InnerLinearForm[u, x]},
    With[{v = CollectInner[u /. l -> UnusedSymbol[u] /. x -> (x - (l /. x -> 0))/D[l, x] /. UnusedSymbol[u] -> x, x]},
      Subst[Int[v, x], x, l]/D[l, x] /; GuessWorksQ[v, x]] /;
    !FalseQ[l]] /;
  MayGuessQ[u] && !AlgebraicQ[u, x]
