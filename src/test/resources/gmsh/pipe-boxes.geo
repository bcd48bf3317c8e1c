// gmsh pipe-boxes.geo -3 -order 2 -o pipe-hex27.msh
// gmsh pipe-boxes.geo -3 -order 2 -setnumber Mesh.SecondOrderIncomplete 1 -o pipe-hex20.msh
Point(1)={0,0,0};
a=0.35;
r=Sqrt(0.5);
Point(2)={0,a,a};
Point(3)={0,-a,a};
Point(4)={0,-a,-a};
Point(5)={0,a,-a};
Point(6)={0,r,r};
Point(7)={0,-r,r};
Point(8)={0,-r,-r};
Point(9)={0,r,-r};
For i In {0:3}
 Line(1+i)={2+i,2+(i+1)%4};
Circle(5+i)={6+i,1,6+(i+1)%4};
Line(9+i)={2+i,6+i};
EndFor
Curve Loop(5)={1:4};
Plane Surface(5)={5};
For i In {0:3}
 Curve Loop(1+i)={9+i,5+i,-(9+(i+1)%4),-(1+i)};
Plane Surface(1+i)={1+i};
EndFor
Transfinite Curve{1:12}=3;
Transfinite Surface{1:5};
Recombine Surface{1:5};
Extrude{2,0,0}{Surface{1:5};
Layers{1};
Recombine;
}
