// gmsh benchmark.geo -2 -o benchmark.msh
SetFactory("OpenCASCADE");
Rectangle(1)={0,0,0,2.2,.41};
Point(11)={.2,.2,0};
Point(12)={.25,.2,0,.03};
Point(13)={.2,.25,0,.03};
Point(14)={.15,.2,0,.03};
Point(15)={.2,.15,0,.03};
Circle(11)={12,11,13};
Circle(12)={13,11,14};
Circle(13)={14,11,15};
Circle(14)={15,11,12};
Curve Loop(9)={11:14};
Plane Surface(2)={1,9};
Delete{Surface{1};
} Physical Surface(1)={2};
Mesh.MeshSizeMax=0.11;
