// gmsh pipe.geo -3 -order 2 -format msh22 -o pipe-tet10.msh
SetFactory("OpenCASCADE");
Cylinder(1)={0,0,0,1,0,0,1};
Mesh.MeshSizeMin=0.6;
Mesh.MeshSizeMax=0.6;
Physical Volume("fluid",1)={1};
Physical Volume("all",2)={1};
Physical Surface("inlet",3)={3};
Physical Surface("outlet",4)={2};
Physical Surface("wall",5)={1};
Physical Surface("skin",6)={1,2,3};
