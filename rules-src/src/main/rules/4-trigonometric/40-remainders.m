(* What the reductions leave: poles of higher degree, integrands that are neither even nor odd, and other radicals. *)

Needs["Primitiva`Internal`"]

(* trig-quadratic-pole: Split the quadratic denominator at its roots.
   Example: 1/(a + b*Sin[x] + c*Sin[x]^2)
   Example: Cosh[x]/((a + c*Cosh[x]^2)*Sqrt[2 + Cosh[x]]) *)
Int[u_./(a_ + b_.*F_[v_] + c_.*F_[v_]^2), x_Symbol] :=
  With[{q = Rt[b^2 - 4*a*c, 2]},
    2*c/q*Int[u/(b - q + 2*c*F[v]), x] - 2*c/q*Int[u/(b + q + 2*c*F[v]), x]] /;
  FreeQ[{a, b, c}, x] && (TrigQ[F] || HyperbolicQ[F]) && NeQ[b^2, 4*a*c] && TrigAngle[u*F[v], x] === v

(* trig-algebraic: Take one of the functions as the variable, and integrate the algebraic function that results.
   Example: (b*Cos[x])^n
   Example: Sqrt[a + b*Tanh[x]^2]*Sech[x]^2 *)
Int[u_, x_Symbol] :=
  Module[{v = TrigAngle[u, x], choice, inner},
    choice = If[v === False, False, TrigVariable[u, TrigVariables[u, v, x], x]];
    inner = If[choice === False, False, TrigToAlgebraic[u, First[choice], x]];
    TrigFromAlgebraic[IntHide[inner, x], u, First[choice], x] /; inner =!= False && IntegrableQ[inner, x]]

(* The first of the variables for which the TrigParity of u is p; False if there is none. *)
TrigVariableOfParity[u_, v_, p_, x_Symbol] :=
  With[{found = Select[TrigVariables[u, v, x], (TrigQ[#] || HyperbolicQ[#]) && TrigParity[u, #, x] === p &]},
    If[Length[found] > 0, First[found], False]]

(* trig-even-and-odd: Integrate the even part and the odd part separately.
   Example: (A + B*Cos[x])/(a + b*Sin[x]) *)
Int[u_, x_Symbol] :=
  Module[{v = TrigAngle[u, x], t},
    t = If[v === False, False, TrigVariableOfParity[u, v, 2, x]];
    Total[Map[Int[#, x] &, TrigParts[u, t, x]]] /; t =!= False]

(* trig-half-angle: A rational function of the sine and cosine is rational in the tangent of half the angle.
   Example: 1/(1 + Cos[x] + 2*Sin[x])
   Example: 1/((2 + Sinh[x])*(3 + Cosh[x])) *)
Int[u_, x_Symbol] :=
  Module[{v = TrigAngle[u, x], choice},
    choice = If[v === False, False, TrigVariable[u, {TrigVariables[u, Dist[1/2, v], x][[3]]}, x]];
    InTrigVariable[u, choice, x] /; choice =!= False && choice[[2]] === 0]
