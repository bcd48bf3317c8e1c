#Signature file v4.1
#Version 0.1.0

CLSS public abstract interface ij.plugin.PlugIn
meth public abstract void run(java.lang.String)

CLSS public abstract interface java.io.Serializable

CLSS public abstract interface java.lang.AutoCloseable
meth public abstract void close() throws java.lang.Exception

CLSS public abstract interface java.lang.Comparable<%0 extends java.lang.Object>
meth public abstract int compareTo({java.lang.Comparable%0})

CLSS public abstract java.lang.Enum<%0 extends java.lang.Enum<{java.lang.Enum%0}>>
cons protected init(java.lang.String,int)
innr public final static EnumDesc
intf java.io.Serializable
intf java.lang.Comparable<{java.lang.Enum%0}>
intf java.lang.constant.Constable
meth protected final java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected final void finalize()
meth public final boolean equals(java.lang.Object)
meth public final int compareTo({java.lang.Enum%0})
meth public final int hashCode()
meth public final int ordinal()
meth public final java.lang.Class<{java.lang.Enum%0}> getDeclaringClass()
meth public final java.lang.String name()
meth public final java.util.Optional<java.lang.Enum$EnumDesc<{java.lang.Enum%0}>> describeConstable()
meth public java.lang.String toString()
meth public static <%0 extends java.lang.Enum<{%%0}>> {%%0} valueOf(java.lang.Class<{%%0}>,java.lang.String)
supr java.lang.Object

CLSS public java.lang.Exception
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Throwable

CLSS public abstract interface !annotation java.lang.FunctionalInterface
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[TYPE])
intf java.lang.annotation.Annotation

CLSS public java.lang.Object
cons public init()
meth protected java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected void finalize() throws java.lang.Throwable
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="9")
meth public boolean equals(java.lang.Object)
meth public final java.lang.Class<?> getClass()
meth public final void notify()
meth public final void notifyAll()
meth public final void wait() throws java.lang.InterruptedException
meth public final void wait(long) throws java.lang.InterruptedException
meth public final void wait(long,int) throws java.lang.InterruptedException
meth public int hashCode()
meth public java.lang.String toString()

CLSS public abstract java.lang.Record
cons protected init()
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.String toString()
supr java.lang.Object

CLSS public abstract interface java.lang.Runnable
 anno 0 java.lang.FunctionalInterface()
meth public abstract void run()

CLSS public java.lang.RuntimeException
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Exception

CLSS public java.lang.Throwable
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
intf java.io.Serializable
meth public final java.lang.Throwable[] getSuppressed()
meth public final void addSuppressed(java.lang.Throwable)
meth public java.lang.StackTraceElement[] getStackTrace()
meth public java.lang.String getLocalizedMessage()
meth public java.lang.String getMessage()
meth public java.lang.String toString()
meth public java.lang.Throwable fillInStackTrace()
meth public java.lang.Throwable getCause()
meth public java.lang.Throwable initCause(java.lang.Throwable)
meth public void printStackTrace()
meth public void printStackTrace(java.io.PrintStream)
meth public void printStackTrace(java.io.PrintWriter)
meth public void setStackTrace(java.lang.StackTraceElement[])
supr java.lang.Object

CLSS public abstract interface java.lang.annotation.Annotation
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.Class<? extends java.lang.annotation.Annotation> annotationType()
meth public abstract java.lang.String toString()

CLSS public abstract interface !annotation java.lang.annotation.Documented
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation

CLSS public abstract interface !annotation java.lang.annotation.Retention
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.RetentionPolicy value()

CLSS public abstract interface !annotation java.lang.annotation.Target
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.ElementType[] value()

CLSS public abstract interface java.lang.constant.Constable
meth public abstract java.util.Optional<? extends java.lang.constant.ConstantDesc> describeConstable()

CLSS public final org.permea.api.Permea
meth public org.permea.api.Permea on(java.nio.file.Path)
meth public org.permea.api.Permea on(net.imglib2.RandomAccessibleInterval<? extends net.imglib2.type.numeric.RealType<?>>)
meth public org.permea.api.Permea with(java.lang.String,java.lang.Object)
meth public org.permea.api.Result run()
meth public org.permea.api.Result run(org.permea.core.Progress)
meth public static org.permea.api.Permea command(java.lang.String)
supr java.lang.Object

CLSS public final org.permea.api.Result
meth public double number(java.lang.String,int)
meth public int rows()
meth public java.lang.String json()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.Map<java.lang.String,net.imglib2.RandomAccessibleInterval<? extends net.imglib2.type.numeric.RealType<?>>> images()
supr java.lang.Object

CLSS public final org.permea.cli.Main
meth public static void main(java.lang.String[])
supr java.lang.Object

CLSS public final org.permea.cluster.SparkCluster
cons public init()
intf org.permea.jobs.Cluster
meth public org.permea.jobs.Runner at(java.lang.String)
supr java.lang.Object

CLSS public final org.permea.command.AnalyzePoreSpace
cons public init()
supr org.permea.command.MeasuringCommand

CLSS public final org.permea.command.BatchPermeability
cons public init()
supr org.permea.command.StokesCommand

CLSS public final org.permea.command.BlankNumbers
cons public init()
meth public void process(org.scijava.module.Module)
supr org.scijava.module.process.AbstractPreprocessorPlugin

CLSS public final org.permea.command.ComputePermeability
cons public init()
supr org.permea.command.StokesCommand

CLSS public final org.permea.command.Declaration
meth public boolean isBasic(org.permea.command.Option)
meth public boolean takesImage()
meth public boolean takesSeveralImages()
meth public java.lang.String description()
meth public java.lang.String menuLabel()
meth public java.lang.String name()
meth public java.util.List<java.lang.String> examples()
meth public java.util.List<org.permea.command.Option> options()
meth public java.util.Optional<org.permea.command.Option> operand()
meth public java.util.Optional<org.permea.command.Option> option(java.lang.String)
meth public org.permea.command.Preview preview(org.permea.image.ScanSource,java.util.Map<org.permea.command.Option,java.lang.String>,java.util.function.Function<java.lang.String,org.permea.image.Scan>,org.permea.core.Progress)
meth public org.permea.command.Report run(java.util.List<org.permea.image.ScanSource>,java.util.Map<org.permea.command.Option,java.lang.String>,java.util.function.Function<java.lang.String,org.permea.image.Scan>,org.permea.core.Progress)
meth public static java.util.List<org.permea.command.Declaration> all()
meth public static java.util.Optional<org.permea.command.Declaration> named(java.lang.String)
supr java.lang.Object

CLSS public final org.permea.command.EstimateFromSection
cons public init()
supr org.permea.command.MeasuringCommand

CLSS public abstract org.permea.command.FlowCommand
supr org.permea.command.SolvingCommand

CLSS public final org.permea.command.GenerateMesh
cons public init()
supr org.permea.command.SegmentedCommand

CLSS public final org.permea.command.GenerateSample
cons public init()
supr org.permea.command.PermeaCommand

CLSS public final org.permea.command.ImageConverter
cons public init()
meth public <%0 extends java.lang.Object> {%%0} convert(java.lang.Object,java.lang.Class<{%%0}>)
meth public boolean canConvert(java.lang.Class<?>,java.lang.Class<?>)
meth public java.lang.Class<java.lang.Object> getInputType()
meth public java.lang.Class<org.permea.image.Scan> getOutputType()
meth public static org.permea.image.Scan scanOf(net.imglib2.RandomAccessibleInterval<?>)
supr org.scijava.convert.AbstractConverter<java.lang.Object,org.permea.image.Scan>

CLSS public abstract org.permea.command.MeasuringCommand
supr org.permea.command.SegmentedCommand

CLSS public final org.permea.command.Option
innr public final static !enum Kind
meth public boolean isForFiles()
meth public boolean isOperand()
meth public boolean isSaved()
meth public java.lang.String defaultText()
meth public java.lang.String description()
meth public java.lang.String key()
meth public java.lang.String label()
meth public java.util.List<java.lang.String> choices()
meth public java.util.Optional<java.lang.String> blankMeaning()
meth public java.util.Optional<java.lang.String> shellValue()
meth public org.permea.command.Option$Kind kind()
supr java.lang.Object

CLSS public final static !enum org.permea.command.Option$Kind
 outer org.permea.command.Option
fld public final static org.permea.command.Option$Kind CHOICE
fld public final static org.permea.command.Option$Kind FILE
fld public final static org.permea.command.Option$Kind FLAG
fld public final static org.permea.command.Option$Kind FOLDER
fld public final static org.permea.command.Option$Kind IMAGE
fld public final static org.permea.command.Option$Kind TEXT
meth public static org.permea.command.Option$Kind valueOf(java.lang.String)
meth public static org.permea.command.Option$Kind[] values()
supr java.lang.Enum<org.permea.command.Option$Kind>

CLSS public abstract org.permea.command.PermeaCommand
intf org.scijava.command.Command
meth public final void run()
supr java.lang.Object

CLSS public final org.permea.command.Preview
cons public init(java.util.List<java.lang.String>,org.permea.image.Picture)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> lines()
meth public org.permea.image.Picture pores()
supr java.lang.Record

CLSS public final org.permea.command.Report
cons public init(java.util.List<java.lang.String>,java.util.List<java.lang.String>,org.permea.io.Table,org.permea.io.Table,com.google.gson.JsonObject,java.util.List<org.permea.image.Picture>,java.util.List<org.permea.study.MeshPicture>,java.util.List<org.permea.io.Chart>,int)
meth public com.google.gson.JsonObject json()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int failures()
meth public java.util.List<java.lang.String> summary()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.image.Picture> pictures()
meth public java.util.List<org.permea.io.Chart> charts()
meth public java.util.List<org.permea.study.MeshPicture> meshes()
meth public org.permea.io.Table digest()
meth public org.permea.io.Table table()
supr java.lang.Record

CLSS public final org.permea.command.RepresentativeVolume
cons public init()
supr org.permea.command.StokesCommand

CLSS public abstract org.permea.command.SegmentedCommand
supr org.permea.command.PermeaCommand

CLSS public final org.permea.command.SolveMesh
cons public init()
supr org.permea.command.SolvingCommand

CLSS public abstract org.permea.command.SolvingCommand
supr org.permea.command.PermeaCommand

CLSS public abstract org.permea.command.StokesCommand
supr org.permea.command.FlowCommand

CLSS public final org.permea.command.UpscaleMap
cons public init()
supr org.permea.command.FlowCommand

CLSS public final org.permea.command.VerifyMethods
cons public init()
supr org.permea.command.PermeaCommand

CLSS public final !enum org.permea.core.Axis
fld public final static org.permea.core.Axis X
fld public final static org.permea.core.Axis Y
fld public final static org.permea.core.Axis Z
meth public java.lang.String toString()
meth public static java.util.List<org.permea.core.Axis> first(int)
meth public static org.permea.core.Axis valueOf(java.lang.String)
meth public static org.permea.core.Axis[] values()
supr java.lang.Enum<org.permea.core.Axis>

CLSS public final org.permea.core.ConvergenceException
cons public init(java.lang.String)
supr java.lang.RuntimeException

CLSS public final org.permea.core.DisjointSets
cons public init(int)
meth public int find(int)
meth public void join(int,int)
supr java.lang.Object

CLSS public final org.permea.core.InputException
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
meth public static org.permea.core.InputException outOfMemory(java.lang.OutOfMemoryError)
meth public static org.permea.core.InputException outOfMemory(java.lang.String,java.lang.OutOfMemoryError)
supr java.lang.RuntimeException

CLSS public final !enum org.permea.core.LengthUnit
fld public final static org.permea.core.LengthUnit ANGSTROM
fld public final static org.permea.core.LengthUnit CENTIMETRE
fld public final static org.permea.core.LengthUnit METRE
fld public final static org.permea.core.LengthUnit MICROMETRE
fld public final static org.permea.core.LengthUnit MILLIMETRE
fld public final static org.permea.core.LengthUnit NANOMETRE
meth public double fromMetres(double)
meth public double toMetres(double)
meth public java.lang.String symbol()
meth public static double parse(java.lang.String,java.lang.String)
meth public static java.util.Optional<org.permea.core.LengthUnit> named(java.lang.String)
meth public static org.permea.core.LengthUnit suiting(double)
meth public static org.permea.core.LengthUnit valueOf(java.lang.String)
meth public static org.permea.core.LengthUnit[] values()
supr java.lang.Enum<org.permea.core.LengthUnit>

CLSS public final org.permea.core.Memory
meth public static boolean fits(double)
meth public static boolean isLack(java.lang.String)
meth public static java.lang.String describe(double)
meth public static long free()
meth public static org.permea.core.InputException refusal(java.lang.String,double,java.lang.String)
meth public static void sweepBefore(double)
supr java.lang.Object

CLSS public final org.permea.core.Numbers
fld public final static java.lang.String DECIMAL = "[+-]?(?:\u005cd+\u005c.?\u005cd*|\u005c.\u005cd+)(?:[eE][+-]?\u005cd+)?"
meth public static int[] wholeNumbers(java.lang.String)
meth public static java.lang.String format(double)
meth public static java.lang.String format(double,int)
meth public static java.lang.String withPoint(java.lang.String)
meth public static java.util.OptionalDouble parse(java.lang.String)
supr java.lang.Object

CLSS public final !enum org.permea.core.PermeabilityUnit
fld public final static java.lang.String IMPLAUSIBLE = "not between 1e-36 and 1e12 m2"
fld public final static org.permea.core.PermeabilityUnit DARCY
fld public final static org.permea.core.PermeabilityUnit MILLIDARCY
fld public final static org.permea.core.PermeabilityUnit SQUARE_METRE
meth public double fromSquareMetres(double)
meth public double toSquareMetres(double)
meth public java.lang.String toString()
meth public static boolean isPlausible(double)
meth public static org.permea.core.PermeabilityUnit named(java.lang.String)
meth public static org.permea.core.PermeabilityUnit valueOf(java.lang.String)
meth public static org.permea.core.PermeabilityUnit[] values()
supr java.lang.Enum<org.permea.core.PermeabilityUnit>

CLSS public abstract interface org.permea.core.Progress
fld public final static org.permea.core.Progress NONE
meth public abstract void report(java.lang.String,double)
meth public boolean cancelled()
meth public int claim(double,int)
meth public org.permea.core.Progress part(java.lang.String,double,double)
meth public org.permea.core.Progress step(java.lang.String,int,int)
meth public void throwIfCancelled()

CLSS public final org.permea.core.Version
meth public static java.lang.String current()
supr java.lang.Object

CLSS public final org.permea.core.VoxelSize
cons public init(double,double,double)
fld public final static java.lang.String HOW_TO_SET = "Image > Properties, voxel_size=2.5um in a macro, or --voxel-size 2.5um in a shell."
fld public final static org.permea.core.VoxelSize UNIT
meth public double along(org.permea.core.Axis)
meth public double dx()
meth public double dy()
meth public double dz()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String describe(int)
meth public static org.permea.core.VoxelSize parse(java.lang.String,int)
supr java.lang.Record

CLSS public final org.permea.core.Workers
cons public init(int,org.permea.core.Progress)
innr public abstract interface static Range
innr public abstract interface static RangeSum
intf java.lang.AutoCloseable
meth public !varargs void all(java.lang.Runnable[])
meth public <%0 extends java.lang.Object> java.util.List<{%%0}> map(int,java.util.function.IntFunction<{%%0}>)
meth public <%0 extends java.lang.Object> {%%0} alone(java.util.function.Supplier<{%%0}>)
meth public double sum(int,org.permea.core.Workers$RangeSum)
meth public static int pieces(int,int)
meth public void close()
meth public void forEach(int,java.util.function.IntConsumer)
meth public void forRanges(int,int,org.permea.core.Workers$Range)
meth public void forRanges(int,org.permea.core.Workers$Range)
supr java.lang.Object

CLSS public abstract interface static org.permea.core.Workers$Range
 outer org.permea.core.Workers
meth public abstract void run(int,int)

CLSS public abstract interface static org.permea.core.Workers$RangeSum
 outer org.permea.core.Workers
meth public abstract double of(int,int)

CLSS public final org.permea.fem.Border
meth public int tag()
meth public org.permea.fem.Condition condition()
supr org.permea.fem.Side

CLSS public final org.permea.fem.Cell
meth public double delta(double)
meth public double inverseConstant()
meth public double nu()
meth public double sigma()
meth public org.permea.fem.Scales scales()
meth public org.permea.fem.Term drive()
meth public org.permea.fem.Term f()
meth public org.permea.fem.Term g()
meth public org.permea.fem.Term projection()
meth public org.permea.fem.Term residual()
meth public org.permea.fem.Term resistance(org.permea.fem.Term)
supr org.permea.fem.Region

CLSS public abstract interface org.permea.fem.Condition
fld public final static org.permea.fem.Condition DO_NOTHING
fld public final static org.permea.fem.Condition SLIP
fld public final static org.permea.fem.Condition WALL
innr public final static DoNothing
innr public final static Pressure
innr public final static Slip
innr public final static Velocity
meth public boolean isOpen()

CLSS public final static org.permea.fem.Condition$DoNothing
 outer org.permea.fem.Condition
cons public init()
intf org.permea.fem.Condition
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final static org.permea.fem.Condition$Pressure
 outer org.permea.fem.Condition
cons public init(java.util.function.ToDoubleFunction<double[]>)
intf org.permea.fem.Condition
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.function.ToDoubleFunction<double[]> value()
supr java.lang.Record

CLSS public final static org.permea.fem.Condition$Slip
 outer org.permea.fem.Condition
cons public init()
intf org.permea.fem.Condition
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final static org.permea.fem.Condition$Velocity
 outer org.permea.fem.Condition
cons public init(java.util.function.UnaryOperator<double[]>)
intf org.permea.fem.Condition
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.function.UnaryOperator<double[]> value()
supr java.lang.Record

CLSS public final !enum org.permea.fem.Convection
fld public final static org.permea.fem.Convection CONVECTIVE
fld public final static org.permea.fem.Convection EMAC
fld public final static org.permea.fem.Convection SKEW
meth public static org.permea.fem.Convection valueOf(java.lang.String)
meth public static org.permea.fem.Convection[] values()
supr java.lang.Enum<org.permea.fem.Convection>

CLSS public final org.permea.fem.Face
meth public double diameter()
meth public double mean(java.util.function.ToDoubleFunction<org.permea.fem.Scales>)
meth public org.permea.fem.Term average(org.permea.fem.Term)
meth public org.permea.fem.Term jump(org.permea.fem.Term)
supr org.permea.fem.Side

CLSS public final org.permea.fem.Flow
innr public final static Effort
meth public !varargs double pressureNear(double[])
meth public double[] forceOn(int)
meth public double[] overBorders(java.util.function.Function<org.permea.fem.Border,double[]>,org.permea.core.Workers)
meth public double[] overCells(java.util.function.Function<org.permea.fem.Cell,double[]>,org.permea.core.Workers)
meth public java.util.List<java.lang.String> warnings()
meth public org.permea.fem.Flow$Effort effort()
meth public org.permea.fem.Probe probe()
meth public org.permea.mesh.Mesh mesh()
supr java.lang.Object

CLSS public final static org.permea.fem.Flow$Effort
 outer org.permea.fem.Flow
cons public init(int,long,int,int)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int iterations()
meth public int picardSteps()
meth public int unknowns()
meth public long entries()
supr java.lang.Record

CLSS public final org.permea.fem.Footprint
meth public static double bytesPerCell(org.permea.fem.Method,org.permea.mesh.CellType,double,double)
supr java.lang.Object

CLSS public final org.permea.fem.Form
cons public init(org.permea.fem.Problem,org.permea.fem.Space,org.permea.fem.Space)
innr public final static !enum Projection
meth public org.permea.fem.Form overBorders(java.util.function.Consumer<org.permea.fem.Border>)
meth public org.permea.fem.Form overCells(java.util.function.Consumer<org.permea.fem.Cell>)
meth public org.permea.fem.Form overFaces(java.util.function.Consumer<org.permea.fem.Face>)
meth public org.permea.fem.Form overFaces(java.util.function.IntPredicate,java.util.function.Consumer<org.permea.fem.Face>)
meth public org.permea.fem.Form overPatches(java.util.List<int[]>,java.util.function.Consumer<org.permea.fem.Patch>)
meth public org.permea.fem.Form warning(java.util.function.Supplier<java.util.Optional<java.lang.String>>)
meth public org.permea.fem.Form withBubbles(org.permea.fem.Space)
meth public org.permea.fem.Form withBubblesInBoth(org.permea.fem.Space)
meth public org.permea.fem.Form withProjection(org.permea.fem.Form$Projection)
supr java.lang.Object

CLSS public final static !enum org.permea.fem.Form$Projection
 outer org.permea.fem.Form
fld public final static org.permea.fem.Form$Projection FREE
fld public final static org.permea.fem.Form$Projection ZERO_ON_BOUNDARY
meth public static org.permea.fem.Form$Projection valueOf(java.lang.String)
meth public static org.permea.fem.Form$Projection[] values()
supr java.lang.Enum<org.permea.fem.Form$Projection>

CLSS public final org.permea.fem.Galerkin
meth public static org.permea.fem.Form equalOrder(org.permea.fem.Problem,int)
meth public static org.permea.fem.Form form(org.permea.fem.Problem,org.permea.fem.Space,org.permea.fem.Space)
supr java.lang.Object

CLSS public final org.permea.fem.Goal
cons public init(int,double,int)
innr public final static Met
meth public double tolerance()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int axis()
meth public int maxIterations()
supr java.lang.Record

CLSS public final static org.permea.fem.Goal$Met
 outer org.permea.fem.Goal
cons public init(org.permea.fem.Flow,double[],double)
meth public double error()
meth public double[] integral()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.fem.Flow flow()
supr java.lang.Record

CLSS public final org.permea.fem.GradientInterpolant
cons public init(org.permea.fem.Problem,int)
meth public org.permea.fem.Term fluctuation(org.permea.fem.Cell)
supr java.lang.Object

CLSS public final org.permea.fem.Medium
cons public init(java.util.function.IntToDoubleFunction,java.util.function.IntToDoubleFunction)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.function.IntToDoubleFunction nu()
meth public java.util.function.IntToDoubleFunction sigma()
meth public static org.permea.fem.Medium uniform(double,double)
supr java.lang.Record

CLSS public abstract interface org.permea.fem.Method
meth public abstract org.permea.fem.Form form(org.permea.fem.Problem)

CLSS public final org.permea.fem.Patch
meth public org.permea.fem.Scales scales()
meth public org.permea.fem.Term fluctuation(org.permea.fem.Term,int)
supr org.permea.fem.Region

CLSS public final org.permea.fem.Probe
innr public final static Sums
meth public double through(int)
meth public double[][] at(int,java.util.List<double[]>)
meth public double[][] atCorners(int)
meth public org.permea.fem.Probe$Sums over(int)
supr java.lang.Object

CLSS public final static org.permea.fem.Probe$Sums
 outer org.permea.fem.Probe
cons public init(double,double[],double,double,double)
meth public double dissipation()
meth public double speed()
meth public double unresolved()
meth public double volume()
meth public double[] velocity()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.permea.fem.Problem
cons public init(org.permea.mesh.Mesh,org.permea.fem.Medium,java.util.List<org.permea.fem.Condition>,java.util.function.UnaryOperator<double[]>,java.util.function.ToDoubleFunction<double[]>,java.util.Optional<org.permea.fem.Convection>)
meth public double nu(int)
meth public double sigma(int)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.fem.Condition> conditions()
meth public java.util.Optional<org.permea.fem.Convection> convection()
meth public java.util.function.ToDoubleFunction<double[]> source()
meth public java.util.function.UnaryOperator<double[]> force()
meth public java.util.stream.IntStream cells()
meth public org.permea.fem.Medium medium()
meth public org.permea.fem.Problem on(org.permea.mesh.Split)
meth public org.permea.fem.Problem with(org.permea.fem.Convection)
meth public org.permea.mesh.Mesh mesh()
meth public static org.permea.fem.Problem of(org.permea.mesh.Mesh,org.permea.fem.Medium,java.util.List<org.permea.fem.Condition>)
supr java.lang.Record

CLSS public abstract org.permea.fem.Region
meth public final double[] integral(org.permea.fem.Term)
meth public final double[] squareIntegral(org.permea.fem.Term)
meth public final org.permea.fem.Term known(java.util.function.UnaryOperator<double[]>)
meth public final org.permea.fem.Term knownScalar(java.util.function.ToDoubleFunction<double[]>)
meth public final org.permea.fem.Term p()
meth public final org.permea.fem.Term pressure()
meth public final org.permea.fem.Term q()
meth public final org.permea.fem.Term u()
meth public final org.permea.fem.Term v()
meth public final void add(double,org.permea.fem.Term,org.permea.fem.Term)
supr java.lang.Object

CLSS public final org.permea.fem.Scales
cons public init(double,double,double)
meth public double delta(double)
meth public double h()
meth public double nu()
meth public double sigma()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public abstract org.permea.fem.Side
meth public final org.permea.fem.Term normal()
supr org.permea.fem.Region

CLSS public final org.permea.fem.Solver
cons public init(org.permea.fem.Solver$Strategy,int)
innr public final static !enum Strategy
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int threads()
meth public org.permea.fem.Flow solve(org.permea.fem.Problem,org.permea.fem.Method,org.permea.core.Progress)
meth public org.permea.fem.Goal$Met solve(org.permea.fem.Problem,org.permea.fem.Method,org.permea.fem.Goal,org.permea.core.Progress)
meth public org.permea.fem.Solver$Strategy strategy()
supr java.lang.Record

CLSS public final static !enum org.permea.fem.Solver$Strategy
 outer org.permea.fem.Solver
fld public final static org.permea.fem.Solver$Strategy AUTO
fld public final static org.permea.fem.Solver$Strategy DIRECT
fld public final static org.permea.fem.Solver$Strategy ITERATIVE
meth public static org.permea.fem.Solver$Strategy valueOf(java.lang.String)
meth public static org.permea.fem.Solver$Strategy[] values()
supr java.lang.Enum<org.permea.fem.Solver$Strategy>

CLSS public final org.permea.fem.Space
meth public static org.permea.fem.Space bubbles(org.permea.mesh.Mesh,int)
meth public static org.permea.fem.Space continuous(org.permea.mesh.Mesh,int)
meth public static org.permea.fem.Space discontinuous(org.permea.mesh.Mesh,int)
meth public static org.permea.fem.Space onMacroCells(org.permea.mesh.Split,int)
supr java.lang.Object

CLSS public final org.permea.fem.Term
meth public !varargs static org.permea.fem.Term stack(org.permea.fem.Term[])
meth public org.permea.fem.Term component(int)
meth public org.permea.fem.Term dot(org.permea.fem.Term)
meth public org.permea.fem.Term minus(org.permea.fem.Term)
meth public org.permea.fem.Term plus(org.permea.fem.Term)
meth public org.permea.fem.Term times(double)
meth public org.permea.fem.Term times(org.permea.fem.Term)
meth public static org.permea.fem.Term div(org.permea.fem.Term)
meth public static org.permea.fem.Term grad(org.permea.fem.Term)
meth public static org.permea.fem.Term laplacian(org.permea.fem.Term)
supr java.lang.Object

CLSS public final org.permea.fem.method.Methods
meth public static java.util.List<org.permea.fem.method.Recipe> all()
meth public static org.permea.fem.method.Recipe find(java.lang.String,java.lang.String)
meth public static void requireFit(org.permea.fem.method.Recipe,org.permea.fem.method.Regime,org.permea.mesh.CellType)
supr java.lang.Object

CLSS public final org.permea.fem.method.Recipe
meth public java.lang.String name()
meth public java.lang.String toString()
meth public java.lang.String variant()
meth public org.permea.fem.Method with(org.permea.fem.method.Settings)
meth public org.permea.fem.method.Scope scope()
meth public org.permea.fem.method.Settings complete(org.permea.fem.method.Settings,int)
meth public org.permea.fem.method.Settings ofOrder(java.lang.Integer)
supr java.lang.Object

CLSS public final !enum org.permea.fem.method.Regime
fld public final static org.permea.fem.method.Regime BRINKMAN
fld public final static org.permea.fem.method.Regime DARCY
fld public final static org.permea.fem.method.Regime STOKES
meth public static org.permea.fem.method.Regime of(double,double)
meth public static org.permea.fem.method.Regime valueOf(java.lang.String)
meth public static org.permea.fem.method.Regime[] values()
supr java.lang.Enum<org.permea.fem.method.Regime>

CLSS public final org.permea.fem.method.Scope
cons public init(java.util.List<java.lang.Integer>,java.util.List<org.permea.fem.method.Regime>,boolean)
meth public boolean boxes()
meth public boolean covers(org.permea.fem.method.Regime,org.permea.mesh.CellType)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.Integer> orders()
meth public java.util.List<org.permea.fem.method.Regime> regimes()
supr java.lang.Record

CLSS public final org.permea.fem.method.Settings
cons public init(int,java.util.OptionalInt,java.util.OptionalDouble,java.util.OptionalDouble,boolean)
meth public boolean isDefault()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int order()
meth public java.util.OptionalDouble jumpParameter()
meth public java.util.OptionalDouble parameter()
meth public java.util.OptionalInt pressureOrder()
meth public org.permea.fem.method.Settings withJumpParameter(double)
meth public org.permea.fem.method.Settings withParameter(double)
meth public org.permea.fem.method.Settings withPressureOrder(int)
meth public static org.permea.fem.method.Settings ofOrder(int)
supr java.lang.Record

CLSS public final !enum org.permea.fem.verify.Case
fld public final static org.permea.fem.verify.Case BRINKMAN
fld public final static org.permea.fem.verify.Case CYLINDER
fld public final static org.permea.fem.verify.Case DARCY
fld public final static org.permea.fem.verify.Case DARCY_3D
fld public final static org.permea.fem.verify.Case POISEUILLE
fld public final static org.permea.fem.verify.Case STOKES
fld public final static org.permea.fem.verify.Case STOKES_3D
fld public final static org.permea.fem.verify.Case VORTEX
meth public double sigma()
meth public double viscosity()
meth public java.lang.String toString()
meth public java.util.List<java.lang.Integer> divisions(int)
meth public static org.permea.fem.verify.Case named(java.lang.String)
meth public static org.permea.fem.verify.Case valueOf(java.lang.String)
meth public static org.permea.fem.verify.Case[] values()
supr java.lang.Enum<org.permea.fem.verify.Case>

CLSS public final org.permea.fem.verify.Convergence
cons public init(org.permea.fem.verify.Study,java.util.List<org.permea.fem.verify.Convergence$Level>)
innr public final static Level
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> errorNames()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.fem.verify.Convergence$Level> levels()
meth public java.util.OptionalDouble order(java.lang.String)
meth public java.util.OptionalDouble order(java.lang.String,int)
meth public org.permea.fem.verify.Convergence$Level finest()
meth public org.permea.fem.verify.Study study()
supr java.lang.Record

CLSS public final static org.permea.fem.verify.Convergence$Level
 outer org.permea.fem.verify.Convergence
cons public init(int,org.permea.fem.Flow$Effort,double,java.util.List<org.permea.fem.verify.Measure>,java.util.List<java.lang.String>)
meth public double h()
meth public double seconds()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int divisions()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.fem.verify.Measure> measures()
meth public org.permea.fem.Flow$Effort effort()
meth public org.permea.fem.verify.Measure measure(java.lang.String)
supr java.lang.Record

CLSS public final org.permea.fem.verify.Measure
cons public init(java.lang.String,double,boolean,double)
meth public boolean isError()
meth public double rounding()
meth public double value()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
supr java.lang.Record

CLSS public final org.permea.fem.verify.MeshSeries
cons public init(java.util.List<java.lang.Integer>,boolean,java.util.OptionalLong)
meth public boolean simplices()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.Integer> divisions()
meth public java.util.OptionalLong perturbation()
supr java.lang.Record

CLSS public final org.permea.fem.verify.Study
cons public init(org.permea.fem.verify.Case,double,double,org.permea.fem.Convection,org.permea.fem.method.Recipe,org.permea.fem.method.Settings,org.permea.fem.verify.MeshSeries)
meth public double sigma()
meth public double viscosity()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String label()
meth public org.permea.fem.Convection convection()
meth public org.permea.fem.method.Recipe recipe()
meth public org.permea.fem.method.Settings settings()
meth public org.permea.fem.verify.Case problem()
meth public org.permea.fem.verify.Convergence run(org.permea.fem.Solver,org.permea.core.Progress)
meth public org.permea.fem.verify.MeshSeries meshes()
supr java.lang.Record

CLSS public final org.permea.image.Blur
meth public static void apply(org.permea.image.Shape,float[],double,boolean,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.image.Box
cons public init(int,int,int,org.permea.image.Shape)
intf java.io.Serializable
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public int first(org.permea.core.Axis)
meth public int x()
meth public int y()
meth public int z()
meth public java.lang.String toString()
meth public org.permea.image.Box grown(int,org.permea.image.Box)
meth public org.permea.image.Shape shape()
meth public static org.permea.image.Box of(java.util.function.ToIntFunction<org.permea.core.Axis>,java.util.function.ToIntFunction<org.permea.core.Axis>)
meth public static org.permea.image.Box parse(java.lang.String,org.permea.image.Shape)
meth public static org.permea.image.Box whole(org.permea.image.Shape)
supr java.lang.Record

CLSS public final org.permea.image.Chords
cons public init(long[],double)
meth public double mean()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public long[] counts()
supr java.lang.Record

CLSS public final org.permea.image.Connectivity
cons public init(org.permea.image.Mask)
meth public org.permea.image.Mask spanning(org.permea.core.Axis)
meth public org.permea.image.Mask spanningAny(java.util.List<org.permea.core.Axis>)
meth public static long lines(org.permea.image.Mask)
supr java.lang.Object

CLSS public final org.permea.image.CornerContacts
meth public static double share(org.permea.image.Permeabilities,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.image.Correlation
cons public init(java.lang.String,double[],double[])
meth public double at(double)
meth public double halfLength()
meth public double reach()
meth public double[] lags()
meth public double[] values()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String direction()
supr java.lang.Record

CLSS public final org.permea.image.Distances
meth public static float[] squared(org.permea.image.Shape,double[],org.permea.image.Mask$Rule,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.image.LevelSet
cons public init(org.permea.image.Shape,float[])
innr public abstract interface static Grain
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public float[] values()
meth public org.permea.image.Mask highest(double)
meth public org.permea.image.Shape shape()
meth public static org.permea.image.LevelSet empty(org.permea.image.Shape)
meth public void add(double[],double,org.permea.image.LevelSet$Grain)
meth public void addSphere(double[],double,double)
supr java.lang.Record

CLSS public abstract interface static org.permea.image.LevelSet$Grain
 outer org.permea.image.LevelSet
meth public abstract double height(double,double,double)

CLSS public final org.permea.image.Levels
cons public init(org.permea.image.Scan,org.permea.image.Box,org.permea.core.Progress)
innr public abstract interface static ThresholdMethod
meth public boolean all(java.util.function.DoublePredicate)
meth public boolean areMany()
meth public double threshold(org.permea.image.Levels$ThresholdMethod,org.permea.core.Progress)
meth public int count()
meth public java.lang.String toString()
meth public java.util.Optional<java.lang.String> shares()
supr java.lang.Object

CLSS public abstract interface static org.permea.image.Levels$ThresholdMethod
 outer org.permea.image.Levels
meth public abstract int lastDarkBin(int[])

CLSS public final org.permea.image.Lighting
meth public static void flatten(org.permea.image.Shape,float[],org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.image.Lines
innr public abstract interface static Task
meth public static void forEach(org.permea.image.Shape,org.permea.core.Progress,org.permea.image.Lines$Task)
supr java.lang.Object

CLSS public abstract interface static org.permea.image.Lines$Task
 outer org.permea.image.Lines
meth public abstract void run(int,int,int)

CLSS public final org.permea.image.Mask
innr public abstract interface static Rule
innr public abstract interface static Visitor
meth public <%0 extends net.imglib2.type.numeric.RealType<{%%0}>> net.imglib2.RandomAccessibleInterval<{%%0}> view(java.util.function.Supplier<{%%0}>,java.util.function.LongToDoubleFunction,double)
meth public double fraction()
meth public double fraction(org.permea.image.Box)
meth public int end(int)
meth public int firstRun(int)
meth public int runAt(int,int,int)
meth public int runs()
meth public int start(int)
meth public int[] numbersOf(org.permea.image.Mask)
meth public long count()
meth public long firstVoxel(int)
meth public net.imglib2.RandomAccessibleInterval<net.imglib2.type.numeric.integer.UnsignedByteType> toImage()
meth public org.permea.image.Mask refine(int)
meth public org.permea.image.Mask where(java.util.function.IntPredicate)
meth public org.permea.image.Shape shape()
meth public static org.permea.image.Mask of(org.permea.image.Shape,org.permea.image.Mask$Rule,org.permea.core.Progress)
meth public void forEachIn(org.permea.image.Box,org.permea.image.Mask$Visitor)
supr java.lang.Object

CLSS public abstract interface static org.permea.image.Mask$Rule
 outer org.permea.image.Mask
meth public abstract boolean test(int,int,int)

CLSS public abstract interface static org.permea.image.Mask$Visitor
 outer org.permea.image.Mask
meth public abstract void visit(int,int,int,int)

CLSS public final org.permea.image.Micrograph
cons public init(org.permea.image.Shape,java.util.List<float[]>)
meth public double mean(java.util.function.DoublePredicate)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<float[]> slices()
meth public java.util.List<org.permea.image.PoreGrid> segment(org.permea.image.Segmentation)
meth public org.permea.image.Levels levels(org.permea.core.Progress)
meth public org.permea.image.Shape shape()
meth public static org.permea.image.Micrograph of(org.permea.image.Scan,org.permea.image.Box,org.permea.core.Progress)
meth public void blur(double,org.permea.core.Progress)
meth public void flatten(org.permea.core.Progress)
supr java.lang.Record

CLSS public final org.permea.image.Microporosity
cons public init(java.util.List<org.permea.image.Phase>,java.util.Optional<org.permea.image.Microporosity$Map>)
innr public abstract interface static Map
innr public final static OfPermeability
innr public final static OfPorosity
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.image.Phase> phases()
meth public java.util.Optional<org.permea.image.Microporosity$Map> map()
meth public org.permea.image.PorousMedium apply(org.permea.image.Scan,java.util.function.DoublePredicate,org.permea.image.Box,org.permea.core.Progress)
supr java.lang.Record

CLSS public abstract interface static org.permea.image.Microporosity$Map
 outer org.permea.image.Microporosity
meth public abstract org.permea.image.Scan scan()

CLSS public final static org.permea.image.Microporosity$OfPermeability
 outer org.permea.image.Microporosity
cons public init(org.permea.image.Scan,org.permea.core.PermeabilityUnit)
intf org.permea.image.Microporosity$Map
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.core.PermeabilityUnit unit()
meth public org.permea.image.Scan scan()
supr java.lang.Record

CLSS public final static org.permea.image.Microporosity$OfPorosity
 outer org.permea.image.Microporosity
cons public init(org.permea.image.Scan,org.permea.image.PorosityLaw)
intf org.permea.image.Microporosity$Map
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.image.PorosityLaw law()
meth public org.permea.image.Scan scan()
supr java.lang.Record

CLSS public final org.permea.image.Morphology
cons public init(double,long,double,java.util.List<org.permea.image.Correlation>,org.permea.image.Chords,org.permea.image.Chords)
meth public double anisotropy()
meth public double correlationAt(double)
meth public double halfLength()
meth public double porosity()
meth public double reach()
meth public double surface()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.image.Correlation> correlations()
meth public long voxels()
meth public org.permea.image.Chords poreChords()
meth public org.permea.image.Chords solidChords()
meth public static org.permea.image.Morphology of(java.util.List<org.permea.image.PoreGrid>,double[],org.permea.core.Progress)
supr java.lang.Record

CLSS public final org.permea.image.Opening
meth public static org.permea.image.Mask of(org.permea.image.Mask)
supr java.lang.Object

CLSS public final org.permea.image.Permeabilities
cons public init(org.permea.image.Mask,java.util.List<float[]>)
meth public boolean isAllOpen()
meth public boolean isIsotropic()
meth public double arithmeticMean(org.permea.core.Axis)
meth public double harmonicMean(org.permea.core.Axis)
meth public double openFraction()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public float[] along(org.permea.core.Axis)
meth public java.util.List<float[]> squareMetres()
meth public org.permea.image.Mask above(double)
meth public org.permea.image.Mask voxels()
meth public org.permea.image.Permeabilities on(org.permea.image.Mask)
meth public static org.permea.image.Permeabilities of(org.permea.image.Raster)
supr java.lang.Record

CLSS public final org.permea.image.PermeabilityMap
cons public init(java.util.List<org.permea.image.Scan>,org.permea.core.PermeabilityUnit)
innr public final static Read
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.image.Scan> scans()
meth public org.permea.core.PermeabilityUnit unit()
meth public org.permea.image.PermeabilityMap$Read read(org.permea.image.Box,org.permea.core.Progress)
supr java.lang.Record

CLSS public final static org.permea.image.PermeabilityMap$Read
 outer org.permea.image.PermeabilityMap
cons public init(org.permea.image.Permeabilities,java.util.List<java.lang.String>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> warnings()
meth public org.permea.image.Permeabilities permeabilities()
supr java.lang.Record

CLSS public final org.permea.image.Phase
cons public init(double,double)
meth public double label()
meth public double permeability()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public static java.util.List<org.permea.image.Phase> parse(java.lang.String)
supr java.lang.Record

CLSS public final org.permea.image.Picture
cons public init(java.lang.String,net.imglib2.RandomAccessibleInterval<? extends net.imglib2.type.numeric.RealType<?>>,java.lang.String,java.util.Optional<org.permea.core.VoxelSize>,org.permea.image.Box,java.util.Optional<org.permea.image.Picture$Field>)
cons public init(java.lang.String,net.imglib2.RandomAccessibleInterval<? extends net.imglib2.type.numeric.RealType<?>>,java.util.Optional<org.permea.core.VoxelSize>,org.permea.image.Box)
innr public final static !enum Marks
innr public final static !enum Scale
innr public final static Field
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public float[] slice(int)
meth public java.lang.String name()
meth public java.lang.String unit()
meth public java.util.Optional<org.permea.core.VoxelSize> voxelSize()
meth public java.util.Optional<org.permea.image.Picture$Field> field()
meth public net.imglib2.RandomAccessibleInterval<? extends net.imglib2.type.numeric.RealType<?>> values()
meth public org.permea.image.Box box()
meth public org.permea.image.Picture with(org.permea.image.Picture$Marks)
meth public org.permea.image.Shape shape()
supr java.lang.Record

CLSS public final static org.permea.image.Picture$Field
 outer org.permea.image.Picture
cons public init(org.permea.image.Picture$Scale,org.permea.image.Mask,java.util.List<net.imglib2.RandomAccessibleInterval<net.imglib2.type.numeric.real.FloatType>>)
cons public init(org.permea.image.Picture$Scale,org.permea.image.Mask,java.util.List<net.imglib2.RandomAccessibleInterval<net.imglib2.type.numeric.real.FloatType>>,org.permea.image.Picture$Marks)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<net.imglib2.RandomAccessibleInterval<net.imglib2.type.numeric.real.FloatType>> flow()
meth public org.permea.image.Mask open()
meth public org.permea.image.Picture$Marks marks()
meth public org.permea.image.Picture$Scale scale()
supr java.lang.Record

CLSS public final static !enum org.permea.image.Picture$Marks
 outer org.permea.image.Picture
fld public final static org.permea.image.Picture$Marks ALL
fld public final static org.permea.image.Picture$Marks NONE
fld public final static org.permea.image.Picture$Marks PLAIN
meth public static org.permea.image.Picture$Marks valueOf(java.lang.String)
meth public static org.permea.image.Picture$Marks[] values()
supr java.lang.Enum<org.permea.image.Picture$Marks>

CLSS public final static !enum org.permea.image.Picture$Scale
 outer org.permea.image.Picture
fld public final static org.permea.image.Picture$Scale LEVEL
fld public final static org.permea.image.Picture$Scale MAGNITUDE
fld public final static org.permea.image.Picture$Scale SIGNED
meth public static org.permea.image.Picture$Scale valueOf(java.lang.String)
meth public static org.permea.image.Picture$Scale[] values()
supr java.lang.Enum<org.permea.image.Picture$Scale>

CLSS public final org.permea.image.PoreGrid
cons public init(org.permea.image.Shape,org.permea.image.PoreGrid$Rule)
fld public final static byte LEFT_OUT = 0
fld public final static byte PORE = 3
fld public final static byte SOLID = 1
innr public abstract interface static Rule
innr public final static Step
meth public byte at(int,int,int)
meth public long count(byte)
meth public org.permea.image.Shape shape()
meth public static boolean areSpeckled(java.util.List<org.permea.image.PoreGrid>)
meth public static net.imglib2.RandomAccessibleInterval<net.imglib2.type.numeric.integer.UnsignedByteType> toImage(java.util.List<org.permea.image.PoreGrid>)
meth public static org.permea.image.PoreGrid of(org.permea.image.Mask)
meth public static org.permea.image.PoreGrid of(org.permea.image.Sample)
supr java.lang.Object

CLSS public abstract interface static org.permea.image.PoreGrid$Rule
 outer org.permea.image.PoreGrid
meth public abstract byte at(int,int,int)

CLSS public final static org.permea.image.PoreGrid$Step
 outer org.permea.image.PoreGrid
cons public init(int,int,int)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int x()
meth public int y()
meth public int z()
supr java.lang.Record

CLSS public final org.permea.image.PoreSizes
cons public init(double[],double[])
meth public double median()
meth public double[] diameters()
meth public double[] shares()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public static org.permea.image.PoreSizes of(org.permea.image.PoreGrid,double[],org.permea.core.Progress)
supr java.lang.Record

CLSS public abstract interface org.permea.image.PorosityLaw
meth public abstract double permeability(double)
meth public static org.permea.image.PorosityLaw parse(java.lang.String)

CLSS public final org.permea.image.PorousMedium
cons public init(org.permea.image.Permeabilities,java.util.List<java.lang.String>,byte[])
meth public byte[] phaseOf()
meth public double[] fractions()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> phases()
meth public org.permea.image.Permeabilities permeabilities()
supr java.lang.Record

CLSS public final org.permea.image.RandomMedia
meth public static org.permea.image.Mask fibres(org.permea.image.Shape,double,double,long,org.permea.core.Progress)
meth public static org.permea.image.Mask spheres(org.permea.image.Shape,double,double,long,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.image.Raster
cons public init(org.permea.image.Shape,org.permea.image.Raster$Rows)
innr public abstract interface static Rows
meth public boolean any(java.util.function.DoublePredicate)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.image.Raster map(java.util.function.DoubleUnaryOperator)
meth public org.permea.image.Raster$Rows rows()
meth public org.permea.image.Shape shape()
meth public static org.permea.image.Raster of(net.imglib2.RandomAccessibleInterval<? extends net.imglib2.type.numeric.RealType<?>>)
supr java.lang.Record

CLSS public abstract interface static org.permea.image.Raster$Rows
 outer org.permea.image.Raster
meth public abstract void read(int,int,int,double[])

CLSS public final org.permea.image.Reading
cons public init(java.lang.String,java.lang.String,int,int)
fld public final static org.permea.image.Reading PLAIN
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int channel()
meth public int frame()
meth public java.lang.String size()
meth public java.lang.String type()
supr java.lang.Record

CLSS public final org.permea.image.RegularMedia
cons public init(org.permea.image.Shape,org.permea.core.Progress)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.core.Progress progress()
meth public org.permea.image.Mask cylinderLattice(double)
meth public org.permea.image.Mask duct(int)
meth public org.permea.image.Mask slit(int)
meth public org.permea.image.Mask sphereLattice(double)
meth public org.permea.image.Mask tube(double)
meth public org.permea.image.Shape shape()
supr java.lang.Record

CLSS public final org.permea.image.Sample
cons public init(org.permea.image.Mask,java.util.Optional<org.permea.core.VoxelSize>,org.permea.image.Box)
cons public init(org.permea.image.Mask,java.util.Optional<org.permea.core.VoxelSize>,org.permea.image.Box,java.util.Optional<org.permea.image.PorousMedium>)
cons public init(org.permea.image.Mask,java.util.Optional<org.permea.core.VoxelSize>,org.permea.image.Box,java.util.Optional<org.permea.image.PorousMedium>,java.util.Optional<org.permea.image.Mask>)
meth public boolean isPorous()
meth public double coverage()
meth public double porosity()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.Optional<org.permea.core.VoxelSize> voxelSize()
meth public java.util.Optional<org.permea.image.Mask> outline()
meth public java.util.Optional<org.permea.image.Permeabilities> permeabilities()
meth public java.util.Optional<org.permea.image.PorousMedium> medium()
meth public java.util.Optional<org.permea.image.PorousMedium> phased()
meth public org.permea.image.Box box()
meth public org.permea.image.Mask permeable()
meth public org.permea.image.Mask pores()
supr java.lang.Record

CLSS public final org.permea.image.Scan
cons public init(java.lang.String,org.permea.image.Raster,boolean,java.util.Optional<org.permea.core.VoxelSize>,org.permea.image.Box,java.util.Optional<org.permea.image.Mask>,java.util.List<java.lang.String>,java.util.List<java.lang.String>,org.permea.image.Scan$Origin)
innr public final static Origin
meth public boolean coloured()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String address()
meth public java.lang.String baseName()
meth public java.lang.String name()
meth public java.util.List<java.lang.String> calibrationWarnings()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.Optional<org.permea.core.VoxelSize> voxelSize()
meth public java.util.Optional<org.permea.image.Mask> outline()
meth public org.permea.image.Box selection()
meth public org.permea.image.Raster raster()
meth public org.permea.image.Scan selecting(org.permea.image.Box,java.util.Optional<org.permea.image.Mask>)
meth public org.permea.image.Scan$Origin origin()
meth public org.permea.image.Shape shape()
meth public static org.permea.image.Scan of(java.lang.String,org.permea.image.Raster)
meth public void requireGrey()
supr java.lang.Record

CLSS public final static org.permea.image.Scan$Origin
 outer org.permea.image.Scan
cons public init(java.util.Optional<java.nio.file.Path>,java.util.List<java.nio.file.Path>,org.permea.image.Reading)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.nio.file.Path> parts()
meth public java.util.Optional<java.nio.file.Path> file()
meth public org.permea.image.Reading reading()
supr java.lang.Record

CLSS public abstract interface org.permea.image.ScanSource
meth public abstract java.util.List<org.permea.image.Scan> scans(org.permea.image.Reading)
meth public org.permea.image.Scan only()
meth public org.permea.image.Scan only(org.permea.image.Reading)

CLSS public final org.permea.image.Seams
meth public static java.util.List<org.permea.core.Axis> mismatched(org.permea.image.Sample,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.image.Segmentation
cons public init(java.util.function.DoublePredicate,java.lang.String,java.util.Optional<java.lang.String>)
fld public final static org.permea.image.Segmentation NONE
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String description()
meth public java.util.Optional<java.lang.String> threshold()
meth public java.util.function.DoublePredicate isPore()
meth public org.permea.image.Mask apply(org.permea.image.Scan,org.permea.image.Box,org.permea.core.Progress)
meth public static org.permea.image.Segmentation byDefault(org.permea.image.Levels)
meth public static org.permea.image.Segmentation byThreshold(double,boolean)
meth public static org.permea.image.Segmentation parse(java.lang.String)
supr java.lang.Record

CLSS public final org.permea.image.Shape
cons public init(int,int,int)
intf java.io.Serializable
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public int along(org.permea.core.Axis)
meth public int dimensions()
meth public int nx()
meth public int ny()
meth public int nz()
meth public int place(long,org.permea.core.Axis)
meth public int rows()
meth public java.lang.String toString()
meth public java.util.List<org.permea.core.Axis> axes()
meth public long voxels()
meth public static org.permea.image.Shape by(java.util.function.ToIntFunction<org.permea.core.Axis>)
meth public static org.permea.image.Shape of(net.imglib2.Dimensions)
meth public static org.permea.image.Shape parse(java.lang.String)
supr java.lang.Record

CLSS public final org.permea.image.Winding
cons public init(org.permea.image.Mask)
meth public org.permea.image.Mask along(java.util.List<org.permea.core.Axis>)
supr java.lang.Object

CLSS public final org.permea.imagej.Bridge
cons public init()
intf ij.plugin.PlugIn
meth public void run(java.lang.String)
supr java.lang.Object

CLSS public final org.permea.imagej.HelpPage
cons public init()
intf ij.plugin.PlugIn
meth public void run(java.lang.String)
supr java.lang.Object

CLSS public final org.permea.imagej.OpenSample
cons public init()
intf ij.plugin.PlugIn
meth public void run(java.lang.String)
supr java.lang.Object

CLSS public final org.permea.io.AnalysisFormat
cons public init(java.lang.String,org.permea.study.PoreAnalysis,com.google.gson.JsonObject,java.util.List<java.lang.String>)
meth public com.google.gson.JsonObject json()
meth public com.google.gson.JsonObject settings()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String image()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.io.Chart> charts(java.lang.String)
meth public org.permea.io.Table table()
meth public org.permea.study.PoreAnalysis analysis()
supr java.lang.Record

CLSS public final org.permea.io.BatchFolder
cons public init(java.nio.file.Path)
meth public java.util.Optional<org.permea.io.SampleResult> load(java.lang.String,com.google.gson.JsonObject)
meth public static com.google.gson.JsonObject basis(java.util.Map<java.lang.String,java.lang.String>,java.util.List<java.nio.file.Path>,org.permea.core.Progress)
meth public void save(java.lang.String,com.google.gson.JsonObject,org.permea.io.SampleResult)
meth public void saveAll(org.permea.io.Table,com.google.gson.JsonObject)
supr java.lang.Object

CLSS public final org.permea.io.Chart
cons public init(java.lang.String,java.lang.String,java.lang.String,org.permea.io.Chart$Style,java.util.List<org.permea.io.Chart$Line>)
innr public final static !enum Style
innr public final static Line
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.lang.String xLabel()
meth public java.lang.String yLabel()
meth public java.util.List<org.permea.io.Chart$Line> lines()
meth public org.permea.io.Chart$Style style()
supr java.lang.Record

CLSS public final static org.permea.io.Chart$Line
 outer org.permea.io.Chart
cons public init(java.lang.String,double[],double[])
cons public init(java.lang.String,double[],double[],double[])
meth public double[] errors()
meth public double[] x()
meth public double[] y()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String label()
supr java.lang.Record

CLSS public final static !enum org.permea.io.Chart$Style
 outer org.permea.io.Chart
fld public final static org.permea.io.Chart$Style BARS
fld public final static org.permea.io.Chart$Style DECAY
fld public final static org.permea.io.Chart$Style LINES
fld public final static org.permea.io.Chart$Style LOG_LINES
meth public static org.permea.io.Chart$Style valueOf(java.lang.String)
meth public static org.permea.io.Chart$Style[] values()
supr java.lang.Enum<org.permea.io.Chart$Style>

CLSS public final org.permea.io.ChartPlot
meth public static ij.gui.Plot of(org.permea.io.Chart)
supr java.lang.Object

CLSS public final org.permea.io.ColourScale
cons public init(double,double,java.util.List<java.lang.Integer>)
fld public final static java.awt.Color SOLID
meth public double high()
meth public double low()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public ij.process.LUT lut()
meth public int at(double)
meth public java.util.List<java.lang.Integer> stops()
meth public static org.permea.io.ColourScale of(org.permea.image.Picture)
supr java.lang.Record

CLSS public final org.permea.io.ConvergenceFormat
cons public init(java.util.List<org.permea.fem.verify.Convergence>,com.google.gson.JsonObject)
meth public com.google.gson.JsonObject json()
meth public com.google.gson.JsonObject settings()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> save(org.permea.io.ResultFolder)
meth public java.util.List<java.lang.String> summary()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.fem.verify.Convergence> runs()
meth public java.util.List<org.permea.io.Chart> charts()
meth public org.permea.io.Table table()
supr java.lang.Record

CLSS public final org.permea.io.FieldShapes
meth public static java.awt.geom.Path2D lines(org.permea.image.Picture,org.permea.io.ColourScale,int)
meth public static java.awt.geom.Path2D solid(org.permea.image.Mask,int)
supr java.lang.Object

CLSS public final org.permea.io.GmshReader
innr public final static Read
meth public static org.permea.io.GmshReader$Read read(java.nio.file.Path,java.util.Optional<org.permea.core.LengthUnit>,java.util.List<org.permea.image.Phase>,org.permea.core.Progress)
supr java.lang.Object

CLSS public final static org.permea.io.GmshReader$Read
 outer org.permea.io.GmshReader
cons public init(org.permea.mesh.PoreMesh,java.util.Optional<org.permea.core.Axis>,java.util.List<java.lang.String>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.Optional<org.permea.core.Axis> axis()
meth public org.permea.mesh.PoreMesh pores()
supr java.lang.Record

CLSS public final org.permea.io.HtmlReport
cons public init(java.lang.String)
meth public static java.lang.String escape(java.lang.String)
meth public void chart(org.permea.io.Chart)
meth public void code(java.lang.String)
meth public void heading(java.lang.String)
meth public void paragraph(java.lang.String)
meth public void picture(org.permea.image.Picture)
meth public void table(java.util.List<java.util.List<java.lang.String>>)
meth public void warning(java.lang.String)
meth public void write(java.nio.file.Path)
supr java.lang.Object

CLSS public final org.permea.io.IoFaults
meth public static java.lang.String reason(java.io.IOException)
supr java.lang.Object

CLSS public final org.permea.io.Json
meth public static com.google.gson.JsonArray objects(java.util.List<com.google.gson.JsonObject>)
meth public static com.google.gson.JsonArray texts(java.util.List<java.lang.String>)
meth public static com.google.gson.JsonElement number(java.util.OptionalDouble)
meth public static com.google.gson.JsonObject about(org.permea.study.Specimen,com.google.gson.JsonObject,java.util.List<java.lang.String>)
meth public static com.google.gson.JsonObject opening(com.google.gson.JsonObject)
meth public static java.lang.String text(com.google.gson.JsonObject)
supr java.lang.Object

CLSS public final org.permea.io.MeshFile
cons public init(java.nio.file.Path,int)
meth public void save(org.permea.mesh.PoreMesh,org.permea.core.Axis,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.io.MeshFormat
cons public init(java.lang.String,org.permea.image.Sample,org.permea.study.MeshSummary,org.permea.core.Axis,com.google.gson.JsonObject,java.util.List<java.lang.String>)
meth public com.google.gson.JsonObject json()
meth public com.google.gson.JsonObject settings()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String image()
meth public java.util.List<java.lang.String> warnings()
meth public org.permea.core.Axis flow()
meth public org.permea.image.Sample sample()
meth public org.permea.io.Chart histogram(java.lang.String)
meth public org.permea.io.Table table()
meth public org.permea.study.MeshSummary summary()
supr java.lang.Record

CLSS public final org.permea.io.OwnJars
cons public init(java.nio.file.Path,java.util.List<java.nio.file.Path>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.nio.file.Path jar()
meth public java.util.List<java.nio.file.Path> libraries()
meth public static org.permea.io.OwnJars of(java.lang.Class<?>)
supr java.lang.Record

CLSS public final org.permea.io.PermeabilityFolder
cons public init(java.nio.file.Path,java.lang.String)
meth public java.util.List<java.lang.String> saveCharts(java.util.List<org.permea.io.Chart>)
meth public void save(org.permea.io.PermeabilityFormat,java.util.List<org.permea.study.FlowPictures>,org.permea.study.Fluid,org.permea.core.Progress)
meth public void savePictures(java.util.List<org.permea.image.Picture>,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.io.PermeabilityFormat
cons public init(java.lang.String,org.permea.study.PermeabilityResult,com.google.gson.JsonObject,java.util.List<java.lang.String>)
cons public init(java.lang.String,org.permea.study.PermeabilityResult,com.google.gson.JsonObject,java.util.List<java.lang.String>,java.util.Optional<org.permea.study.parts.BlockMap>)
meth public com.google.gson.JsonObject json()
meth public com.google.gson.JsonObject settings()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String image()
meth public java.util.List<java.lang.String> summary()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.io.Chart> convergence(java.lang.String)
meth public java.util.Optional<org.permea.study.parts.BlockMap> blocks()
meth public org.permea.io.Table table()
meth public org.permea.study.PermeabilityResult result()
supr java.lang.Record

CLSS public final org.permea.io.PictureImagePlus
meth public static ij.ImagePlus of(org.permea.image.Picture,org.permea.core.Progress)
meth public static ij.ImagePlus virtual(org.permea.image.Picture)
supr java.lang.Object

CLSS public final org.permea.io.ResultFolder
cons public init(java.nio.file.Path)
meth public java.util.List<java.lang.String> saveCharts(java.util.List<org.permea.io.Chart>)
meth public void saveNumbers(java.lang.String,org.permea.io.Table,com.google.gson.JsonObject)
meth public void savePictures(java.util.List<org.permea.image.Picture>,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.io.SampleResult
cons public init(java.util.List<com.google.gson.JsonObject>,java.util.List<com.google.gson.JsonObject>)
meth public com.google.gson.JsonObject addTo(com.google.gson.JsonObject)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<com.google.gson.JsonObject> documents()
meth public java.util.List<com.google.gson.JsonObject> rows()
meth public java.util.Optional<java.lang.String> error()
meth public static org.permea.io.SampleResult failed(java.lang.String,java.lang.String)
meth public static org.permea.io.SampleResult of(com.google.gson.JsonObject)
meth public static org.permea.io.SampleResult of(java.lang.String,com.google.gson.JsonObject,org.permea.io.Table)
supr java.lang.Record

CLSS public final org.permea.io.SectionFormat
cons public init(java.lang.String,org.permea.study.Specimen,int,org.permea.study.section.SectionStudy$Result,com.google.gson.JsonObject,java.util.List<java.lang.String>)
meth public com.google.gson.JsonObject json()
meth public com.google.gson.JsonObject settings()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int sections()
meth public java.lang.String image()
meth public java.lang.String summary()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.io.Chart> charts(java.lang.String)
meth public org.permea.io.Table table()
meth public org.permea.study.Specimen specimen()
meth public org.permea.study.section.SectionStudy$Result result()
supr java.lang.Record

CLSS public final org.permea.io.SizeSeriesFormat
cons public init(java.lang.String,org.permea.study.Specimen,org.permea.study.parts.SizeSeries,com.google.gson.JsonObject,java.util.List<java.lang.String>)
meth public com.google.gson.JsonObject json()
meth public com.google.gson.JsonObject settings()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String image()
meth public java.util.List<java.lang.String> summary()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.io.Chart> charts(java.lang.String)
meth public org.permea.io.Table table()
meth public org.permea.study.Specimen specimen()
meth public org.permea.study.parts.SizeSeries series()
supr java.lang.Record

CLSS public final org.permea.io.Table
cons public init(com.google.gson.JsonObject,java.util.List<com.google.gson.JsonObject>,com.google.gson.JsonObject)
meth public com.google.gson.JsonObject after()
meth public com.google.gson.JsonObject before()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String toCsv()
meth public java.util.List<com.google.gson.JsonObject> rows()
meth public java.util.List<com.google.gson.JsonObject> wholeRows()
meth public java.util.List<java.util.List<java.lang.String>> lines()
meth public org.permea.io.Table only(java.util.List<java.lang.String>)
meth public static org.permea.io.Table empty()
meth public static org.permea.io.Table stack(java.util.List<com.google.gson.JsonObject>)
supr java.lang.Record

CLSS public final org.permea.io.TiffWriter
meth public static void write(org.permea.image.Picture,java.nio.file.Path,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.io.VtkWriter
meth public static void write(org.permea.study.FlowPictures,java.nio.file.Path,org.permea.core.Progress)
supr java.lang.Object

CLSS public final org.permea.io.WholeFiles
innr public abstract interface static Content
meth public static void prepareFolder(java.nio.file.Path)
meth public static void write(java.nio.file.Path,java.lang.String)
meth public static void write(java.nio.file.Path,org.permea.io.WholeFiles$Content)
supr java.lang.Object

CLSS public abstract interface static org.permea.io.WholeFiles$Content
 outer org.permea.io.WholeFiles
meth public abstract void writeTo(java.io.OutputStream) throws java.io.IOException

CLSS public final org.permea.io.read.ImageFiles
meth public static java.util.List<java.nio.file.Path> in(java.nio.file.Path)
meth public static org.permea.image.ScanSource at(java.nio.file.Path)
supr java.lang.Object

CLSS public final org.permea.io.read.ImagePlusScan
cons public init(ij.ImagePlus)
intf org.permea.image.ScanSource
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public ij.ImagePlus image()
meth public java.util.List<org.permea.image.Scan> scans(org.permea.image.Reading)
supr java.lang.Record

CLSS public final org.permea.jobs.Attempt<%0 extends java.io.Serializable>
cons public init({org.permea.jobs.Attempt%0},java.lang.String,boolean)
intf java.io.Serializable
meth public boolean failed()
meth public boolean unconverged()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String error()
meth public {org.permea.jobs.Attempt%0} orThrow(java.lang.String)
meth public {org.permea.jobs.Attempt%0} value()
supr java.lang.Record

CLSS public abstract interface org.permea.jobs.Cluster
meth public abstract org.permea.jobs.Runner at(java.lang.String)

CLSS public abstract interface org.permea.jobs.Job<%0 extends java.io.Serializable>
intf java.io.Serializable
meth public abstract {org.permea.jobs.Job%0} run(java.util.function.Function<java.lang.String,org.permea.image.ScanSource>,org.permea.core.Progress)
meth public org.permea.jobs.Attempt<{org.permea.jobs.Job%0}> attempt(java.util.function.Function<java.lang.String,org.permea.image.ScanSource>,org.permea.core.Progress)

CLSS public final org.permea.jobs.LocalRunner
cons public init(int,java.util.function.Function<java.lang.String,org.permea.image.ScanSource>)
intf org.permea.jobs.Runner
meth public <%0 extends java.io.Serializable> void run(java.util.List<? extends org.permea.jobs.Job<{%%0}>>,java.util.function.ObjIntConsumer<org.permea.jobs.Attempt<{%%0}>>,org.permea.core.Progress)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int threads()
meth public java.util.function.Function<java.lang.String,org.permea.image.ScanSource> images()
supr java.lang.Record

CLSS public abstract interface org.permea.jobs.Runner
meth public abstract <%0 extends java.io.Serializable> void run(java.util.List<? extends org.permea.jobs.Job<{%%0}>>,java.util.function.ObjIntConsumer<org.permea.jobs.Attempt<{%%0}>>,org.permea.core.Progress)

CLSS public final org.permea.linalg.Anderson
cons public init(org.permea.linalg.Vectors)
meth public double[][] next(double[][],double[])
supr java.lang.Object

CLSS public final org.permea.linalg.BlockReals
cons public init(org.permea.core.Workers)
innr public abstract interface static Range
meth public double dot(org.permea.linalg.Reals[],org.permea.linalg.Reals[])
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.core.Workers workers()
meth public org.permea.linalg.Reals[] zerosLike(org.permea.linalg.Reals[])
meth public void forRanges(org.permea.linalg.Reals[],org.permea.linalg.BlockReals$Range)
supr java.lang.Record

CLSS public abstract interface static org.permea.linalg.BlockReals$Range
 outer org.permea.linalg.BlockReals
meth public abstract void run(int,int,int)

CLSS public final org.permea.linalg.BlockSystem
cons public init(org.permea.linalg.SparseMatrix[][],double[][])
meth public double[][] load()
meth public double[][] residual(double[][],org.permea.core.Workers)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int fields()
meth public int size()
meth public org.permea.linalg.SparseMatrix[][] blocks()
meth public static org.permea.linalg.SparseMatrix flatten(org.permea.linalg.SparseMatrix[][])
meth public void addProduct(double,double[][],double[][],org.permea.core.Workers)
supr java.lang.Record

CLSS public final org.permea.linalg.Condensation
cons public init(org.permea.linalg.BlockSystem,int,int,org.permea.core.Workers)
meth public double[][] expand(double[][])
meth public org.permea.linalg.BlockSystem reduced()
supr java.lang.Object

CLSS public final org.permea.linalg.Gmres
cons public init(org.permea.linalg.Gmres$Map,org.permea.linalg.Gmres$Map,double[][],org.permea.core.Workers)
innr public abstract interface static Map
meth public double residualNorm()
meth public double[][] solution()
meth public int steps()
meth public void step()
supr java.lang.Object

CLSS public abstract interface static org.permea.linalg.Gmres$Map
 outer org.permea.linalg.Gmres
meth public abstract double[][] of(double[][])

CLSS public final org.permea.linalg.GridPoints
cons public init(int[],int[],double[])
meth public double[] spacing()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int[] extent()
meth public int[] position()
meth public java.util.BitSet border(int)
supr java.lang.Record

CLSS public final org.permea.linalg.Groups
cons public init(int[],int[])
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int count()
meth public int[] members()
meth public int[] of(int)
meth public int[] start()
meth public static org.permea.linalg.Groups byLabel(int[],int)
supr java.lang.Record

CLSS public final org.permea.linalg.LanczosMatrix
meth public boolean exhausted()
meth public double functional()
meth public double leastSingularValue()
meth public double residualNorm()
meth public int iterations()
supr java.lang.Object

CLSS public final org.permea.linalg.Links
cons public init()
supr java.lang.Object

CLSS public final org.permea.linalg.Minres
cons public init(org.permea.linalg.Minres$Operator,org.permea.linalg.Minres$Preconditioner,org.permea.linalg.Reals[],org.permea.core.Workers)
innr public abstract interface static Operator
innr public abstract interface static Preconditioner
meth public org.permea.linalg.LanczosMatrix lanczos()
meth public org.permea.linalg.Reals[] lend()
meth public org.permea.linalg.Reals[] solution()
meth public static org.permea.linalg.Minres of(org.permea.linalg.SparseMatrix,org.permea.linalg.Reals,org.permea.core.Workers)
meth public void step()
supr java.lang.Object

CLSS public abstract interface static org.permea.linalg.Minres$Operator
 outer org.permea.linalg.Minres
meth public abstract void multiply(double,org.permea.linalg.Reals[],double,org.permea.linalg.Reals[])

CLSS public abstract interface static org.permea.linalg.Minres$Preconditioner
 outer org.permea.linalg.Minres
meth public abstract void apply(org.permea.linalg.Reals[],org.permea.linalg.Reals[])

CLSS public final org.permea.linalg.Multigrid
cons public init(org.permea.linalg.SparseMatrix,org.permea.core.Workers)
innr public final Cycle
meth public org.permea.linalg.Multigrid$Cycle cycle()
supr java.lang.Object

CLSS public final org.permea.linalg.Multigrid$Cycle
 outer org.permea.linalg.Multigrid
meth public void apply(double[],double[])
meth public void improve(double[],double[])
supr java.lang.Object

CLSS public final org.permea.linalg.Network
cons public init(int,org.permea.core.Workers)
meth public int size()
meth public void addGround(int,float)
meth public void addLoose(java.util.List<org.permea.linalg.Links>)
meth public void link(int,int,float,org.permea.linalg.Links)
supr java.lang.Object

CLSS public final org.permea.linalg.NetworkMultigrid
cons public init(org.permea.linalg.Network,org.permea.linalg.GridPoints,org.permea.core.Workers)
innr public final static Cycle
meth public org.permea.linalg.NetworkMultigrid$Cycle cycle(java.util.BitSet,org.permea.linalg.Precision)
supr java.lang.Object

CLSS public final static org.permea.linalg.NetworkMultigrid$Cycle
 outer org.permea.linalg.NetworkMultigrid
meth public org.permea.linalg.NetworkMultigrid$Cycle copy()
meth public org.permea.linalg.Reals inverseDiagonal()
meth public void apply(org.permea.linalg.Reals,org.permea.linalg.Reals)
supr java.lang.Object

CLSS public final !enum org.permea.linalg.Precision
fld public final static org.permea.linalg.Precision DOUBLE
fld public final static org.permea.linalg.Precision SINGLE
meth public double rounding()
meth public int bytes()
meth public org.permea.linalg.Reals of(float[])
meth public org.permea.linalg.Reals zeros(int)
meth public static org.permea.linalg.Precision valueOf(java.lang.String)
meth public static org.permea.linalg.Precision[] values()
supr java.lang.Enum<org.permea.linalg.Precision>

CLSS public abstract org.permea.linalg.Reals
meth public abstract double dot(org.permea.linalg.Reals,int,int)
meth public abstract double get(int)
meth public abstract int length()
meth public abstract org.permea.linalg.Precision precision()
meth public abstract void add(int,double)
meth public abstract void addProduct(double,double,org.permea.linalg.Reals,org.permea.linalg.Reals,int,int)
meth public abstract void combine(double,double,org.permea.linalg.Reals,int,int)
meth public abstract void fill(double,int,int)
meth public abstract void gather(org.permea.linalg.Reals,int[],int,int)
meth public abstract void load(float[],int,int)
meth public abstract void scatter(org.permea.linalg.Reals,int[],int,int)
meth public abstract void set(int,double)
meth public abstract void sumAndDifference(org.permea.linalg.Reals,int)
meth public final void copy(org.permea.linalg.Reals,int,int,int)
meth public final void invert(int,int)
supr java.lang.Object

CLSS public final org.permea.linalg.SparseAccumulator
cons public init(int,int)
meth public org.permea.linalg.SparseMatrix build()
meth public void add(int[],int[],double[])
supr java.lang.Object

CLSS public final org.permea.linalg.SparseLu
cons public init(org.permea.linalg.SparseMatrix)
meth public void solve(double[])
supr java.lang.Object

CLSS public final org.permea.linalg.SparseMatrix
cons public init(int,int[],int[],double[])
meth public double[] diagonal()
meth public double[] values()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int height()
meth public int width()
meth public int[] columns()
meth public int[] start()
meth public org.permea.linalg.SparseMatrix plus(double,org.permea.linalg.SparseMatrix)
meth public org.permea.linalg.SparseMatrix symmetricPart(java.util.function.IntPredicate)
meth public org.permea.linalg.SparseMatrix times(org.permea.linalg.SparseMatrix,org.permea.core.Workers)
meth public org.permea.linalg.SparseMatrix transpose()
meth public static org.permea.linalg.SparseMatrix diagonal(double[])
meth public static org.permea.linalg.SparseMatrix zero(int,int)
meth public void addProduct(double,double[],double[],org.permea.core.Workers)
supr java.lang.Record

CLSS public final org.permea.linalg.Vectors
cons public init(org.permea.core.Workers)
meth public double dot(double[][],double[][])
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.core.Workers workers()
meth public static double[] flatten(double[][])
meth public static double[][] copy(double[][])
meth public static double[][] zerosLike(double[][])
meth public void combine(double,double[],double,double[])
meth public void combine(double,double[][],double,double[][])
supr java.lang.Record

CLSS public final org.permea.mesh.AffineCell
cons public init(org.permea.mesh.Mesh,int)
meth public boolean holds(org.permea.mesh.Vector)
meth public org.permea.mesh.Vector reference(org.permea.mesh.Vector)
supr java.lang.Object

CLSS public final org.permea.mesh.Bounds
cons public init(double[],double[],java.util.Optional<org.permea.core.VoxelSize>,java.util.Optional<org.permea.image.Shape>)
meth public double physical(org.permea.mesh.Mesh,int,int)
meth public double unit()
meth public double volume()
meth public double[] edges()
meth public double[] lengths()
meth public double[] origin()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int faceOf(org.permea.mesh.Mesh,int,int)
meth public java.util.Optional<org.permea.core.VoxelSize> voxelSize()
meth public java.util.Optional<org.permea.image.Shape> shape()
meth public static org.permea.mesh.Bounds of(org.permea.image.Box,java.util.Optional<org.permea.core.VoxelSize>)
supr java.lang.Record

CLSS public final !enum org.permea.mesh.CellType
fld public final static org.permea.mesh.CellType HEXAHEDRON
fld public final static org.permea.mesh.CellType QUADRILATERAL
fld public final static org.permea.mesh.CellType TETRAHEDRON
fld public final static org.permea.mesh.CellType TRIANGLE
meth public boolean isSimplex()
meth public double level(int,double[])
meth public double[] vertex(int)
meth public double[] vertexWeights(double[])
meth public int dimension()
meth public int faces()
meth public int slope(int,int)
meth public int vertices()
meth public int[] faceVertices(int)
meth public java.util.List<double[]> lattice(int)
meth public static org.permea.mesh.CellType of(int,boolean)
meth public static org.permea.mesh.CellType valueOf(java.lang.String)
meth public static org.permea.mesh.CellType[] values()
supr java.lang.Enum<org.permea.mesh.CellType>

CLSS public final org.permea.mesh.Measures
meth public static boolean isFolded(org.permea.mesh.Mesh,int)
meth public static double leastAngle(org.permea.mesh.Mesh,int)
meth public static double volume(org.permea.mesh.Mesh,int)
meth public static int[] inTurn(int[])
meth public static int[] inTurn(org.permea.mesh.CellType)
meth public static int[] outward(org.permea.mesh.Mesh,int)
meth public static org.permea.mesh.Vector edge(org.permea.mesh.Mesh,int,int,int)
meth public static org.permea.mesh.Vector normal(org.permea.mesh.Mesh,int[])
meth public static org.permea.mesh.Vector position(org.permea.mesh.Mesh,int)
supr java.lang.Object

CLSS public final org.permea.mesh.Mesh
cons public init(org.permea.mesh.CellType,double[],int[])
cons public init(org.permea.mesh.CellType,double[],int[],int[])
meth public !varargs double diameter(int[])
meth public boolean isCurved(int)
meth public boolean isPeriodic()
meth public double coordinate(int,int)
meth public double extent()
meth public double[] point(int)
meth public double[] point(int,double[])
meth public double[] sideCentre(int)
meth public int across(int)
meth public int cellOf(int)
meth public int cells()
meth public int corner(int,int)
meth public int dimension()
meth public int faceOf(int)
meth public int sides()
meth public int tag(int)
meth public int twin(int)
meth public int vertices()
meth public int[] allCorners()
meth public int[] corners(int)
meth public int[] sideVertices(int)
meth public java.util.stream.IntStream boundarySides()
meth public org.permea.mesh.CellType type()
meth public org.permea.mesh.Mesh at(double[])
meth public org.permea.mesh.Mesh curved(int,java.util.function.UnaryOperator<double[]>)
meth public org.permea.mesh.Mesh tagged(java.util.function.IntUnaryOperator)
supr java.lang.Object

CLSS public final org.permea.mesh.Meshes
meth public static int[] cut(org.permea.mesh.CellType,int[])
meth public static java.util.List<int[]> singles(org.permea.mesh.Mesh)
meth public static java.util.List<int[]> stars(org.permea.mesh.Mesh)
meth public static org.permea.mesh.Mesh ofBoxes(org.permea.mesh.CellType,double[],int[])
meth public static org.permea.mesh.Mesh perturbed(org.permea.mesh.Mesh,long)
meth public static org.permea.mesh.Mesh unitBox(org.permea.mesh.CellType,int)
supr java.lang.Object

CLSS public final org.permea.mesh.PoreMesh
cons public init(org.permea.mesh.Mesh,org.permea.mesh.Bounds,java.util.List<java.lang.String>,byte[],float[])
fld public final static int WALL = 6
innr public final static !enum Role
meth public boolean isAllOpen()
meth public boolean isOpen(int)
meth public byte[] regions()
meth public double fraction(java.util.function.IntPredicate)
meth public double[] fractions()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public float[] squareMetres()
meth public java.util.List<java.lang.String> names()
meth public java.util.Optional<org.permea.mesh.PoreMesh> spanning(org.permea.core.Axis)
meth public org.permea.mesh.Bounds bounds()
meth public org.permea.mesh.Mesh mesh()
supr java.lang.Record

CLSS public final static !enum org.permea.mesh.PoreMesh$Role
 outer org.permea.mesh.PoreMesh
fld public final static org.permea.mesh.PoreMesh$Role INLET
fld public final static org.permea.mesh.PoreMesh$Role OUTLET
fld public final static org.permea.mesh.PoreMesh$Role SIDE
fld public final static org.permea.mesh.PoreMesh$Role WALL
meth public int number()
meth public java.lang.String toString()
meth public static org.permea.mesh.PoreMesh$Role of(int,org.permea.core.Axis)
meth public static org.permea.mesh.PoreMesh$Role valueOf(java.lang.String)
meth public static org.permea.mesh.PoreMesh$Role[] values()
supr java.lang.Enum<org.permea.mesh.PoreMesh$Role>

CLSS public final org.permea.mesh.SharedPoints
cons public init(int,int[])
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int count()
meth public int[] numbers()
meth public static org.permea.mesh.SharedPoints of(org.permea.mesh.Mesh,java.util.List<double[]>)
supr java.lang.Record

CLSS public final org.permea.mesh.Slices
innr public abstract interface static Pen
meth public static void draw(org.permea.mesh.PoreMesh,org.permea.mesh.Slices$Pen,org.permea.core.Progress)
supr java.lang.Object

CLSS public abstract interface static org.permea.mesh.Slices$Pen
 outer org.permea.mesh.Slices
meth public abstract void draw(int,double[],double[],boolean)

CLSS public final org.permea.mesh.Split
cons public init(org.permea.mesh.Mesh,org.permea.mesh.Mesh)
meth public boolean isInside(int)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int children()
meth public int macroCellOf(int)
meth public java.util.List<int[]> macroCells()
meth public org.permea.mesh.Mesh coarse()
meth public org.permea.mesh.Mesh mesh()
meth public static org.permea.mesh.Split aboutCentres(org.permea.mesh.Mesh)
meth public static org.permea.mesh.Split regular(org.permea.mesh.Mesh)
supr java.lang.Record

CLSS public final org.permea.mesh.Vector
cons public init(double,double,double)
fld public final static org.permea.mesh.Vector Z
fld public final static org.permea.mesh.Vector ZERO
meth public double along(int)
meth public double dot(org.permea.mesh.Vector)
meth public double square()
meth public double x()
meth public double y()
meth public double z()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.mesh.Vector cross(org.permea.mesh.Vector)
meth public org.permea.mesh.Vector minus(org.permea.mesh.Vector)
meth public org.permea.mesh.Vector plus(org.permea.mesh.Vector)
meth public org.permea.mesh.Vector times(double)
meth public org.permea.mesh.Vector without(int)
supr java.lang.Record

CLSS public final org.permea.mesh.fit.Mesher
cons public init(org.permea.mesh.fit.Mesher$Kind,double,boolean)
innr public final static !enum Kind
meth public boolean periodic()
meth public double size()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.mesh.CellType type(int)
meth public org.permea.mesh.PoreMesh mesh(org.permea.image.Sample,org.permea.image.Mask,double,org.permea.core.Progress)
meth public org.permea.mesh.fit.Mesher$Kind kind()
supr java.lang.Record

CLSS public final static !enum org.permea.mesh.fit.Mesher$Kind
 outer org.permea.mesh.fit.Mesher
fld public final static org.permea.mesh.fit.Mesher$Kind BOXES
fld public final static org.permea.mesh.fit.Mesher$Kind CUT_BOXES
fld public final static org.permea.mesh.fit.Mesher$Kind SMOOTH
fld public final static org.permea.mesh.fit.Mesher$Kind STEPPED
meth public boolean isGraded()
meth public static org.permea.mesh.fit.Mesher$Kind valueOf(java.lang.String)
meth public static org.permea.mesh.fit.Mesher$Kind[] values()
supr java.lang.Enum<org.permea.mesh.fit.Mesher$Kind>

CLSS public final org.permea.study.AxisFlow
cons public init(org.permea.voxel.FlowSolution,java.util.List<java.lang.Double>,java.util.Optional<org.permea.study.AxisFlow$OnMesh>)
innr public final static OnMesh
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.Double> shares()
meth public java.util.Optional<org.permea.study.AxisFlow$OnMesh> onMesh()
meth public org.permea.voxel.FlowSolution solution()
supr java.lang.Record

CLSS public final static org.permea.study.AxisFlow$OnMesh
 outer org.permea.study.AxisFlow
cons public init(int,int,double,java.util.Optional<org.permea.study.MeshField>)
meth public double unresolved()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int cells()
meth public int unknowns()
meth public java.util.Optional<org.permea.study.MeshField> field()
supr java.lang.Record

CLSS public final org.permea.study.AxisResult
cons public init(org.permea.core.Axis,double,java.util.Optional<org.permea.study.AxisFlow>)
meth public boolean percolates()
meth public double connectedPorosity()
meth public double k()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.Optional<org.permea.study.AxisFlow$OnMesh> onMesh()
meth public java.util.Optional<org.permea.study.AxisFlow> flow()
meth public java.util.Optional<org.permea.voxel.FlowSolution> solution()
meth public org.permea.core.Axis axis()
supr java.lang.Record

CLSS public final org.permea.study.FlowModel
cons public init(org.permea.voxel.Boundary,org.permea.voxel.Walls,int,boolean,double)
meth public boolean viscous()
meth public double depthMetres()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int refine()
meth public org.permea.voxel.Boundary boundary()
meth public org.permea.voxel.Walls walls()
supr java.lang.Record

CLSS public final org.permea.study.FlowPictures
meth public java.lang.String name()
meth public java.util.List<org.permea.image.Picture> all()
meth public java.util.List<org.permea.image.Picture> velocity()
meth public org.permea.image.Picture pressure()
meth public org.permea.image.Picture speed()
meth public static java.util.Optional<org.permea.study.FlowPictures> of(java.lang.String,org.permea.image.Sample,org.permea.study.AxisResult,org.permea.study.Fluid)
supr java.lang.Object

CLSS public final org.permea.study.Fluid
cons public init(double,double)
meth public double pressureDropPa()
meth public double viscosityPaS()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.permea.study.MeshField
cons public init(org.permea.mesh.Mesh,org.permea.mesh.Bounds,org.permea.core.Axis,byte[],float[][],float[],float[][])
meth public byte[] regions()
meth public double velocityScale(org.permea.study.Fluid)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public float[] pressure()
meth public float[][] meanVelocity()
meth public float[][] velocity()
meth public org.permea.core.Axis axis()
meth public org.permea.mesh.Bounds bounds()
meth public org.permea.mesh.Mesh mesh()
supr java.lang.Record

CLSS public final org.permea.study.MeshPicture
cons public init(org.permea.image.Picture,org.permea.mesh.PoreMesh)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.image.Picture ground()
meth public org.permea.mesh.PoreMesh pores()
meth public static org.permea.study.MeshPicture of(java.lang.String,org.permea.image.Sample,org.permea.mesh.PoreMesh)
supr java.lang.Record

CLSS public final org.permea.study.MeshSolver
cons public init(org.permea.fem.method.Recipe,org.permea.fem.method.Settings,double,int,int)
meth public double tolerance()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public int maxIterations()
meth public int threads()
meth public java.lang.String toString()
meth public org.permea.fem.method.Recipe recipe()
meth public org.permea.fem.method.Settings settings()
supr java.lang.Record

CLSS public final org.permea.study.MeshStudy
cons public init(java.util.List<org.permea.core.Axis>,org.permea.study.FlowModel,org.permea.study.MeshSolver,boolean)
meth public boolean withFields()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.core.Axis> axes()
meth public org.permea.study.FlowModel model()
meth public org.permea.study.MeshSolver solver()
meth public org.permea.study.PermeabilityResult run(org.permea.mesh.PoreMesh,org.permea.core.Progress)
supr java.lang.Record

CLSS public final org.permea.study.MeshSummary
cons public init(org.permea.mesh.PoreMesh,double[],double,int[])
meth public double leastAngle()
meth public double volume()
meth public double volumeError(org.permea.image.Mask)
meth public double[] volumes()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int[] angles()
meth public java.util.List<java.lang.String> warnings(org.permea.image.Mask)
meth public org.permea.mesh.PoreMesh pores()
meth public static org.permea.study.MeshSummary of(org.permea.mesh.PoreMesh)
supr java.lang.Record

CLSS public abstract interface org.permea.study.Numerics
innr public final static OnMesh
innr public final static OnVoxels

CLSS public final static org.permea.study.Numerics$OnMesh
 outer org.permea.study.Numerics
cons public init(org.permea.mesh.fit.Mesher,org.permea.study.MeshSolver)
intf org.permea.study.Numerics
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.mesh.fit.Mesher mesher()
meth public org.permea.study.MeshSolver solver()
supr java.lang.Record

CLSS public final static org.permea.study.Numerics$OnVoxels
 outer org.permea.study.Numerics
cons public init(org.permea.voxel.VoxelSolver)
intf org.permea.study.Numerics
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.voxel.VoxelSolver solver()
supr java.lang.Record

CLSS public final org.permea.study.PermeabilityResult
cons public init(org.permea.study.Specimen,java.util.List<org.permea.study.AxisResult>,java.util.Optional<org.permea.study.PermeabilityTensor>,java.util.List<java.lang.String>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.permea.study.AxisResult> axes()
meth public java.util.Optional<org.permea.study.PermeabilityTensor> tensor()
meth public org.permea.study.Specimen specimen()
meth public org.permea.study.Units units()
supr java.lang.Record

CLSS public final org.permea.study.PermeabilityStudy
cons public init(java.util.List<org.permea.core.Axis>,org.permea.study.FlowModel,org.permea.study.Numerics,boolean)
meth public boolean withFields()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.core.Axis> axes()
meth public java.util.OptionalDouble bytes(org.permea.image.Sample)
meth public org.permea.study.FlowModel model()
meth public org.permea.study.Numerics numerics()
meth public org.permea.study.PermeabilityResult run(org.permea.image.Sample,org.permea.core.Progress)
meth public static java.util.List<java.lang.String> narrowThroats(org.permea.core.Axis,double)
meth public static void requireAxes(java.util.List<org.permea.core.Axis>,org.permea.image.Shape)
supr java.lang.Record

CLSS public final org.permea.study.PermeabilityTensor
cons public init(double[][],java.util.List<org.permea.study.PermeabilityTensor$Principal>)
innr public final static Principal
meth public double[][] entries()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.study.PermeabilityTensor$Principal> principal()
meth public java.util.OptionalDouble anisotropy()
supr java.lang.Record

CLSS public final static org.permea.study.PermeabilityTensor$Principal
 outer org.permea.study.PermeabilityTensor
cons public init(double,double[])
meth public double value()
meth public double[] direction()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.permea.study.PoreAnalysis
cons public init(org.permea.image.Sample,org.permea.image.Morphology,org.permea.image.PoreSizes,double[],org.permea.image.Mask)
meth public double[] spanning()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.image.Mask connected()
meth public org.permea.image.Morphology morphology()
meth public org.permea.image.Picture marks(java.lang.String)
meth public org.permea.image.PoreSizes sizes()
meth public org.permea.image.Sample sample()
meth public static org.permea.study.PoreAnalysis of(org.permea.image.Sample,org.permea.core.Progress)
supr java.lang.Record

CLSS public final org.permea.study.Specimen
cons public init(java.util.Optional<org.permea.image.Shape>,java.util.Optional<org.permea.core.VoxelSize>,double,boolean,java.util.List<java.lang.String>,double[],double,java.util.Optional<org.permea.image.Permeabilities>)
meth public boolean porous()
meth public double coverage()
meth public double porosity()
meth public double[] fractions()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> phases()
meth public java.util.Optional<org.permea.core.VoxelSize> voxelSize()
meth public java.util.Optional<org.permea.image.Permeabilities> map()
meth public java.util.Optional<org.permea.image.Shape> shape()
meth public static org.permea.study.Specimen of(org.permea.image.Sample)
meth public static org.permea.study.Specimen of(org.permea.image.Shape,java.util.Optional<org.permea.core.VoxelSize>,double)
supr java.lang.Record

CLSS public final org.permea.study.Units
cons public init(java.util.Optional<org.permea.core.VoxelSize>,boolean,double)
meth public boolean mapped()
meth public double coverage()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.Optional<java.lang.Double> millidarcy(double)
meth public java.util.Optional<java.lang.Double> squareMetres(double)
meth public java.util.Optional<java.lang.Double> voxel2(double)
meth public java.util.Optional<org.permea.core.VoxelSize> voxelSize()
supr java.lang.Record

CLSS public final org.permea.study.parts.BlockMap
cons public init(org.permea.study.parts.Blocks,java.util.List<org.permea.core.Axis>,java.util.List<org.permea.study.parts.Part>,java.util.Optional<org.permea.core.VoxelSize>)
meth public double k(int,int)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.core.Axis> axes()
meth public java.util.List<org.permea.image.Picture> pictures(java.lang.String)
meth public java.util.List<org.permea.study.parts.Part> parts()
meth public java.util.Optional<org.permea.core.VoxelSize> voxelSize()
meth public org.permea.study.PermeabilityResult upscale(org.permea.voxel.VoxelSolver,org.permea.core.Progress)
meth public org.permea.study.parts.Blocks blocks()
supr java.lang.Record

CLSS public final org.permea.study.parts.Blocks
cons public init(org.permea.image.Box,org.permea.image.Shape)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.image.Box> boxes()
meth public org.permea.core.VoxelSize size(org.permea.core.VoxelSize)
meth public org.permea.image.Box whole()
meth public org.permea.image.Shape counts()
meth public static org.permea.study.parts.Blocks of(org.permea.image.Box,int)
supr java.lang.Record

CLSS public final org.permea.study.parts.Part
cons public init(double,double[],double[],double[],int[])
intf java.io.Serializable
meth public double porosity()
meth public double[] connected()
meth public double[] k()
meth public double[] narrow()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int[] iterations()
supr java.lang.Record

CLSS public final org.permea.study.parts.PartSolver
cons public init(java.util.List<org.permea.core.Axis>,org.permea.study.FlowModel,org.permea.study.Numerics)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.core.Axis> axes()
meth public org.permea.study.FlowModel model()
meth public org.permea.study.Numerics numerics()
meth public org.permea.study.parts.Part solve(org.permea.image.Sample,org.permea.image.Box,org.permea.core.Progress)
supr java.lang.Record

CLSS public final org.permea.study.parts.SizeSeries
cons public init(java.util.List<org.permea.study.parts.SizeSeries$Level>,java.util.List<org.permea.core.Axis>,double)
fld public final static int FEWEST = 4
innr public final static Level
innr public final static Spread
meth public double spread()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.core.Axis> axes()
meth public java.util.List<org.permea.study.parts.SizeSeries$Level> levels()
meth public java.util.OptionalInt representative()
meth public java.util.OptionalInt settles(java.util.function.ToDoubleFunction<org.permea.study.parts.Part>)
meth public java.util.function.ToDoubleFunction<org.permea.study.parts.Part> k(org.permea.core.Axis)
supr java.lang.Record

CLSS public final static org.permea.study.parts.SizeSeries$Level
 outer org.permea.study.parts.SizeSeries
cons public init(org.permea.study.parts.SubVolumes,java.util.List<org.permea.study.parts.Part>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.study.parts.Part> parts()
meth public org.permea.study.parts.SizeSeries$Spread of(java.util.function.ToDoubleFunction<org.permea.study.parts.Part>)
meth public org.permea.study.parts.SubVolumes where()
supr java.lang.Record

CLSS public final static org.permea.study.parts.SizeSeries$Spread
 outer org.permea.study.parts.SizeSeries
cons public init(double,double)
meth public double deviation()
meth public double mean()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.permea.study.parts.SubVolumes
cons public init(int,java.util.List<org.permea.image.Box>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int edge()
meth public java.util.List<org.permea.image.Box> boxes()
meth public static int[] usualEdges(org.permea.image.Shape)
meth public static org.permea.study.parts.SubVolumes of(org.permea.image.Box,int,int,long)
supr java.lang.Record

CLSS public final org.permea.study.section.Estimate
cons public init(double,double,double,double,double)
meth public double fieldError()
meth public double kozenyCarman()
meth public double modelError()
meth public double normalFlow()
meth public double recommended()
meth public double reconstruction()
meth public double spread()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record

CLSS public final org.permea.study.section.Reconstruction
cons public init(org.permea.image.Mask,double,double)
meth public double edge()
meth public double permeability()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.permea.image.Mask pores()
meth public org.permea.image.Picture picture(java.lang.String,java.util.Optional<org.permea.core.VoxelSize>)
supr java.lang.Record

CLSS public final org.permea.study.section.SectionStudy
cons public init(java.util.OptionalDouble,long,int)
innr public final static Result
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int threads()
meth public java.util.OptionalDouble formationFactor()
meth public long seed()
meth public org.permea.study.section.SectionStudy$Result run(java.util.List<org.permea.image.PoreGrid>,org.permea.core.Progress)
supr java.lang.Record

CLSS public final static org.permea.study.section.SectionStudy$Result
 outer org.permea.study.section.SectionStudy
cons public init(org.permea.image.Morphology,org.permea.study.section.Estimate,org.permea.study.section.Reconstruction,java.util.List<java.lang.String>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> warnings()
meth public org.permea.image.Morphology morphology()
meth public org.permea.study.section.Estimate estimate()
meth public org.permea.study.section.Reconstruction reconstruction()
supr java.lang.Record

CLSS public final !enum org.permea.voxel.Boundary
fld public final static org.permea.voxel.Boundary PERIODIC
fld public final static org.permea.voxel.Boundary SEALED
fld public final static org.permea.voxel.Boundary SYMMETRIC
meth public static org.permea.voxel.Boundary valueOf(java.lang.String)
meth public static org.permea.voxel.Boundary[] values()
meth public void requireDrag(boolean)
supr java.lang.Enum<org.permea.voxel.Boundary>

CLSS public final org.permea.voxel.Drag
cons public init(java.util.Optional<org.permea.image.Permeabilities>,double,double,boolean)
fld public final static org.permea.voxel.Drag NONE
meth public boolean viscous()
meth public double depthMetres()
meth public double dxMetres()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.Optional<org.permea.image.Permeabilities> permeabilities()
supr java.lang.Record

CLSS public final org.permea.voxel.FlowField
cons public init(org.permea.image.Mask,float[][],float[])
meth public double flux(int,org.permea.core.Axis)
meth public double pressureShare(int)
meth public net.imglib2.RandomAccessibleInterval<net.imglib2.type.numeric.real.FloatType> pressure(double)
meth public net.imglib2.RandomAccessibleInterval<net.imglib2.type.numeric.real.FloatType> speed(double)
meth public net.imglib2.RandomAccessibleInterval<net.imglib2.type.numeric.real.FloatType> velocity(org.permea.core.Axis,double)
meth public org.permea.image.Mask voxels()
supr java.lang.Object

CLSS public final org.permea.voxel.FlowProblem
cons public init(org.permea.image.Mask,double,double,org.permea.core.Axis,org.permea.voxel.Boundary,org.permea.voxel.Walls,int)
cons public init(org.permea.image.Mask,double,double,org.permea.core.Axis,org.permea.voxel.Boundary,org.permea.voxel.Walls,int,org.permea.voxel.Drag)
meth public double aspectY()
meth public double aspectZ()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int refine()
meth public org.permea.core.Axis axis()
meth public org.permea.image.Mask pores()
meth public org.permea.voxel.Boundary boundary()
meth public org.permea.voxel.Drag drag()
meth public org.permea.voxel.Walls walls()
supr java.lang.Record

CLSS public final org.permea.voxel.FlowSolution
cons public init(double,double,int,double,double,java.util.OptionalDouble,java.util.List<java.lang.Double>,java.util.Optional<org.permea.voxel.FlowField>)
meth public double estimatedError()
meth public double fluxImbalance()
meth public double kVoxel2()
meth public double tortuosity()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int iterations()
meth public java.util.List<java.lang.Double> history()
meth public java.util.Optional<org.permea.voxel.FlowField> field()
meth public java.util.OptionalDouble narrowShare()
meth public org.permea.voxel.FlowSolution withoutField()
supr java.lang.Record

CLSS public final org.permea.voxel.Tensor
cons public init(java.util.List<org.permea.voxel.FlowSolution>,double[][])
meth public double[][] kVoxel2()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.permea.voxel.FlowSolution> flows()
supr java.lang.Record

CLSS public final org.permea.voxel.VoxelSolver
cons public init(double,int,int)
meth public double bytes(org.permea.voxel.FlowProblem,boolean)
meth public double tolerance()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int maxIterations()
meth public int threads()
meth public org.permea.voxel.FlowSolution solve(org.permea.voxel.FlowProblem,boolean,org.permea.core.Progress)
meth public org.permea.voxel.Tensor solve(org.permea.voxel.FlowProblem,java.util.List<org.permea.core.Axis>,java.util.function.Predicate<org.permea.core.Axis>,org.permea.core.Progress)
supr java.lang.Record

CLSS public final !enum org.permea.voxel.Walls
fld public final static org.permea.voxel.Walls SMOOTH
fld public final static org.permea.voxel.Walls VOXEL
meth public static org.permea.voxel.Walls valueOf(java.lang.String)
meth public static org.permea.voxel.Walls[] values()
supr java.lang.Enum<org.permea.voxel.Walls>

CLSS public abstract org.scijava.AbstractContextual
cons public init()
intf org.scijava.Contextual
meth public org.scijava.Context context()
meth public org.scijava.Context getContext()
supr java.lang.Object

CLSS public abstract interface org.scijava.Cancelable
meth public abstract boolean isCanceled()
meth public abstract java.lang.String getCancelReason()
meth public abstract void cancel(java.lang.String)

CLSS public abstract interface org.scijava.Contextual
meth public abstract org.scijava.Context context()
meth public abstract org.scijava.Context getContext()
meth public void setContext(org.scijava.Context)

CLSS public abstract interface org.scijava.Identifiable
meth public abstract java.lang.String getIdentifier()

CLSS public abstract interface org.scijava.Locatable
meth public java.lang.String getLocation()

CLSS public abstract interface org.scijava.Prioritized
intf java.lang.Comparable<org.scijava.Prioritized>
meth public abstract double getPriority()
meth public abstract void setPriority(double)
meth public int compareTo(org.scijava.Prioritized)

CLSS public abstract interface org.scijava.Typed<%0 extends java.lang.Object>
meth public abstract java.lang.Class<{org.scijava.Typed%0}> getType()
meth public boolean supports({org.scijava.Typed%0})

CLSS public abstract interface org.scijava.Versioned
meth public java.lang.String getVersion()

CLSS public abstract interface !annotation org.scijava.annotations.Indexable
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[TYPE, ANNOTATION_TYPE])
intf java.lang.annotation.Annotation

CLSS public abstract interface org.scijava.command.Command
intf java.lang.Runnable
intf org.scijava.plugin.SciJavaPlugin

CLSS public abstract org.scijava.convert.AbstractConverter<%0 extends java.lang.Object, %1 extends java.lang.Object>
cons public init()
intf org.scijava.convert.Converter<{org.scijava.convert.AbstractConverter%0},{org.scijava.convert.AbstractConverter%1}>
meth public boolean supports(org.scijava.convert.ConversionRequest)
meth public void populateInputCandidates(java.util.Collection<java.lang.Object>)
supr org.scijava.plugin.AbstractHandlerPlugin<org.scijava.convert.ConversionRequest>

CLSS public abstract interface org.scijava.convert.Converter<%0 extends java.lang.Object, %1 extends java.lang.Object>
intf org.scijava.plugin.HandlerPlugin<org.scijava.convert.ConversionRequest>
meth public abstract <%0 extends java.lang.Object> {%%0} convert(java.lang.Object,java.lang.Class<{%%0}>)
meth public abstract java.lang.Class<{org.scijava.convert.Converter%0}> getInputType()
meth public abstract java.lang.Class<{org.scijava.convert.Converter%1}> getOutputType()
meth public abstract void populateInputCandidates(java.util.Collection<java.lang.Object>)
meth public boolean canConvert(java.lang.Class<?>,java.lang.Class<?>)
meth public boolean canConvert(java.lang.Class<?>,java.lang.reflect.Type)
meth public boolean canConvert(java.lang.Object,java.lang.Class<?>)
meth public boolean canConvert(java.lang.Object,java.lang.reflect.Type)
meth public boolean canConvert(org.scijava.convert.ConversionRequest)
meth public boolean supports(org.scijava.convert.ConversionRequest)
meth public java.lang.Class<org.scijava.convert.ConversionRequest> getType()
meth public java.lang.Object convert(java.lang.Object,java.lang.reflect.Type)
meth public java.lang.Object convert(org.scijava.convert.ConversionRequest)

CLSS public abstract interface org.scijava.log.Logged
meth public abstract org.scijava.log.LogService log()

CLSS public abstract org.scijava.module.process.AbstractPreprocessorPlugin
cons public init()
intf org.scijava.module.process.PreprocessorPlugin
meth public boolean isCanceled()
meth public java.lang.String getCancelReason()
meth public void cancel(java.lang.String)
supr org.scijava.AbstractContextual

CLSS public abstract interface org.scijava.module.process.ModulePreprocessor
intf org.scijava.Cancelable
intf org.scijava.module.process.ModuleProcessor

CLSS public abstract interface org.scijava.module.process.ModuleProcessor
meth public abstract void process(org.scijava.module.Module)

CLSS public abstract interface org.scijava.module.process.PreprocessorPlugin
intf org.scijava.Contextual
intf org.scijava.module.process.ModulePreprocessor
intf org.scijava.plugin.SciJavaPlugin

CLSS public abstract org.scijava.plugin.AbstractHandlerPlugin<%0 extends java.lang.Object>
cons public init()
intf org.scijava.plugin.HandlerPlugin<{org.scijava.plugin.AbstractHandlerPlugin%0}>
supr org.scijava.plugin.AbstractTypedPlugin<{org.scijava.plugin.AbstractHandlerPlugin%0}>

CLSS public abstract org.scijava.plugin.AbstractRichPlugin
cons public init()
intf org.scijava.plugin.RichPlugin
meth public double getPriority()
meth public java.lang.String toString()
meth public org.scijava.plugin.PluginInfo<?> getInfo()
meth public void setInfo(org.scijava.plugin.PluginInfo<?>)
meth public void setPriority(double)
supr org.scijava.AbstractContextual

CLSS public abstract org.scijava.plugin.AbstractTypedPlugin<%0 extends java.lang.Object>
cons public init()
intf org.scijava.plugin.TypedPlugin<{org.scijava.plugin.AbstractTypedPlugin%0}>
meth public boolean supports({org.scijava.plugin.AbstractTypedPlugin%0})
supr org.scijava.plugin.AbstractRichPlugin

CLSS public abstract interface org.scijava.plugin.HandlerPlugin<%0 extends java.lang.Object>
intf org.scijava.plugin.SingletonPlugin
intf org.scijava.plugin.TypedPlugin<{org.scijava.plugin.HandlerPlugin%0}>

CLSS public abstract interface org.scijava.plugin.HasPluginInfo
meth public abstract org.scijava.plugin.PluginInfo<?> getInfo()
meth public abstract void setInfo(org.scijava.plugin.PluginInfo<?>)

CLSS public abstract interface !annotation org.scijava.plugin.Plugin
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[TYPE])
fld public final static java.lang.String APPLICATION_MENU_ROOT = "app"
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
fld public final static java.lang.String CONTEXT_MENU_ROOT = "context"
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="")
intf java.lang.annotation.Annotation
meth public abstract !hasdefault boolean enabled()
meth public abstract !hasdefault boolean headless()
meth public abstract !hasdefault boolean selectable()
meth public abstract !hasdefault boolean visible()
meth public abstract !hasdefault double priority()
meth public abstract !hasdefault java.lang.String description()
meth public abstract !hasdefault java.lang.String iconPath()
meth public abstract !hasdefault java.lang.String initializer()
meth public abstract !hasdefault java.lang.String label()
meth public abstract !hasdefault java.lang.String menuPath()
meth public abstract !hasdefault java.lang.String menuRoot()
meth public abstract !hasdefault java.lang.String name()
meth public abstract !hasdefault java.lang.String selectionGroup()
meth public abstract !hasdefault org.scijava.plugin.Attr[] attrs()
meth public abstract !hasdefault org.scijava.plugin.Menu[] menu()
meth public abstract java.lang.Class<? extends org.scijava.plugin.SciJavaPlugin> type()

CLSS public abstract interface org.scijava.plugin.RichPlugin
intf org.scijava.Contextual
intf org.scijava.Identifiable
intf org.scijava.Locatable
intf org.scijava.Prioritized
intf org.scijava.Versioned
intf org.scijava.log.Logged
intf org.scijava.plugin.HasPluginInfo
intf org.scijava.plugin.SciJavaPlugin
meth public java.lang.String getIdentifier()
meth public org.scijava.log.LogService log()

CLSS public abstract interface org.scijava.plugin.SciJavaPlugin

CLSS public abstract interface org.scijava.plugin.SingletonPlugin
intf org.scijava.plugin.SciJavaPlugin

CLSS public abstract interface org.scijava.plugin.TypedPlugin<%0 extends java.lang.Object>
intf org.scijava.Typed<{org.scijava.plugin.TypedPlugin%0}>
intf org.scijava.plugin.RichPlugin

