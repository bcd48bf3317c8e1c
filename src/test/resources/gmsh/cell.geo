// gmsh cell.geo -2 -order 2 -o cell-tri6.msh
// gmsh cell.geo -2 -order 2 -setnumber Mesh.RecombineAll 1 -setnumber Mesh.RecombinationAlgorithm 3 -o cell-quad9.msh
// gmsh cell.geo -2 -order 2 -setnumber Mesh.RecombineAll 1 -setnumber Mesh.RecombinationAlgorithm 3 -setnumber Mesh.SecondOrderIncomplete 1 -o cell-quad8.msh
SetFactory("OpenCASCADE");
Rectangle(1)={0,0,0,1,1};
Disk(2)={.5,.5,0,Sqrt(0.3/Pi)};
BooleanDifference(3)={Surface{1};
Delete;
}{Surface{2};
Delete;
};
Mesh.MeshSizeMin=0.16;
Mesh.MeshSizeMax=0.16;
