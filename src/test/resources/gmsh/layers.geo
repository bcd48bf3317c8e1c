// gmsh layers.geo -2 -format msh22 -bin -o layers-overlap.msh
SetFactory("OpenCASCADE");
Rectangle(1)={0,0,0,2,.25};
Rectangle(2)={0,.25,0,2,.75};
BooleanFragments{Surface{1,2};
Delete;
}{} Mesh.MeshSizeMax=0.3;
Physical Surface("sand",1)={1};
Physical Surface("shale",2)={2};
Physical Surface("domain",3)={1,2};
