#Signature file v4.1
#Version 1.0.0

CLSS public abstract interface java.io.Serializable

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
 anno 0 java.lang.Deprecated(boolean forRemoval=true, java.lang.String since="18")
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

CLSS public java.lang.Object
cons public init()
meth protected java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected void finalize() throws java.lang.Throwable
 anno 0 java.lang.Deprecated(boolean forRemoval=true, java.lang.String since="9")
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

CLSS public abstract interface java.lang.constant.Constable
meth public abstract java.util.Optional<? extends java.lang.constant.ConstantDesc> describeConstable()

CLSS public abstract interface org.dispersa.api.Estimator
intf org.dispersa.api.Extension
meth public abstract org.dispersa.api.data.Curve estimate(org.dispersa.api.EstimatorInput,org.dispersa.api.Task)

CLSS public final org.dispersa.api.EstimatorInput
cons public init(org.dispersa.api.data.FrfSet,org.dispersa.api.model.FitResult,org.dispersa.api.data.WaveType,org.dispersa.api.data.Values,java.util.function.BiFunction<org.dispersa.api.model.RationalModel,org.dispersa.api.data.Signal,java.util.List<org.dispersa.api.data.Signal>>)
meth public java.util.List<org.dispersa.api.data.Signal> simulate(org.dispersa.api.model.RationalModel,org.dispersa.api.data.Signal)
meth public org.dispersa.api.data.FrfSet frfs()
meth public org.dispersa.api.data.Values frequenciesHz()
meth public org.dispersa.api.data.WaveType wave()
meth public org.dispersa.api.model.FitResult fit()
supr java.lang.Object
hfds fit,frequenciesHz,frfs,simulation,wave

CLSS public abstract interface org.dispersa.api.Exporter
innr public final static !enum Needs
intf org.dispersa.api.Extension
meth public abstract java.lang.String fileName()
meth public abstract org.dispersa.api.Exporter$Needs needs()
meth public abstract void write(org.dispersa.api.Results,java.io.OutputStream,org.dispersa.api.Task) throws java.io.IOException
meth public java.util.List<java.lang.String> convertsTo()

CLSS public final static !enum org.dispersa.api.Exporter$Needs
 outer org.dispersa.api.Exporter
fld public final static org.dispersa.api.Exporter$Needs CURVES
fld public final static org.dispersa.api.Exporter$Needs FRFS
fld public final static org.dispersa.api.Exporter$Needs MODEL
meth public static org.dispersa.api.Exporter$Needs valueOf(java.lang.String)
meth public static org.dispersa.api.Exporter$Needs[] values()
supr java.lang.Enum<org.dispersa.api.Exporter$Needs>

CLSS public abstract interface org.dispersa.api.Extension
meth public abstract java.lang.String description()
meth public abstract java.lang.String id()
meth public abstract java.lang.String name()
meth public java.util.List<org.dispersa.api.settings.Setting<?>> settings()

CLSS public final org.dispersa.api.Finding
cons public init(java.lang.String,double,double,double)
meth public double high()
meth public double low()
meth public double value()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String key()
supr java.lang.Record
hfds high,key,low,value

CLSS public abstract interface org.dispersa.api.Fitter
intf org.dispersa.api.Extension
meth public abstract org.dispersa.api.model.FitResult fit(org.dispersa.api.data.FrfSet,org.dispersa.api.Task)

CLSS public org.dispersa.api.InputException
cons public init(java.lang.String)
cons public init(java.nio.file.Path,java.lang.String)
cons public init(java.nio.file.Path,long,java.lang.String)
meth public java.lang.String getMessage()
supr java.lang.RuntimeException
hfds serialVersionUID

CLSS public final org.dispersa.api.Note
cons public init(org.dispersa.api.Note$Level,java.lang.String,java.lang.String)
innr public final static !enum Level
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String message()
meth public java.lang.String origin()
meth public org.dispersa.api.Note$Level level()
supr java.lang.Record
hfds level,message,origin

CLSS public final static !enum org.dispersa.api.Note$Level
 outer org.dispersa.api.Note
fld public final static org.dispersa.api.Note$Level INFO
fld public final static org.dispersa.api.Note$Level WARNING
meth public static org.dispersa.api.Note$Level valueOf(java.lang.String)
meth public static org.dispersa.api.Note$Level[] values()
supr java.lang.Enum<org.dispersa.api.Note$Level>

CLSS public abstract interface org.dispersa.api.Progress
fld public final static org.dispersa.api.Progress NONE
meth public abstract void report(double,java.lang.String)
meth public boolean isCancelled()
meth public org.dispersa.api.Progress part(double,double)

CLSS public final org.dispersa.api.Results
cons public init(java.lang.String,org.dispersa.api.data.WaveType,org.dispersa.api.data.FrfSet)
meth public java.lang.String study()
meth public java.lang.String title()
meth public java.util.List<org.dispersa.api.Finding> findings()
meth public java.util.List<org.dispersa.api.Note> notes()
meth public java.util.Map<java.lang.String,java.util.List<org.dispersa.api.plot.Plot>> plots()
meth public java.util.Map<java.lang.String,org.dispersa.api.data.Curve> curves()
meth public java.util.Optional<org.dispersa.api.data.Curve> reference()
meth public java.util.Optional<org.dispersa.api.model.FitResult> fit()
meth public org.dispersa.api.Results withCurve(java.lang.String,org.dispersa.api.data.Curve)
meth public org.dispersa.api.Results withFinding(org.dispersa.api.Finding)
meth public org.dispersa.api.Results withFit(org.dispersa.api.model.FitResult)
meth public org.dispersa.api.Results withNotes(java.util.List<org.dispersa.api.Note>)
meth public org.dispersa.api.Results withPlots(java.lang.String,java.util.List<org.dispersa.api.plot.Plot>)
meth public org.dispersa.api.Results withReference(org.dispersa.api.data.Curve)
meth public org.dispersa.api.Results withStudy(java.lang.String)
meth public org.dispersa.api.data.FrfSet frfs()
meth public org.dispersa.api.data.WaveType wave()
supr java.lang.Object
hfds curves,findings,fit,frfs,notes,plots,reference,study,title,wave

CLSS public abstract interface org.dispersa.api.Simulator
intf org.dispersa.api.Extension
meth public abstract java.util.List<org.dispersa.api.data.Signal> simulate(org.dispersa.api.model.RationalModel,org.dispersa.api.data.Signal,org.dispersa.api.Task)

CLSS public abstract interface org.dispersa.api.Source
innr public final static !enum Match
intf org.dispersa.api.Extension
meth public abstract org.dispersa.api.data.Measurement read(org.dispersa.api.SourceInput,org.dispersa.api.Task) throws java.io.IOException
meth public java.util.List<java.lang.String> fileExtensions()
meth public java.util.List<org.dispersa.api.data.FileEntry> inspect(java.nio.file.Path,org.dispersa.api.Task) throws java.io.IOException
meth public java.util.Optional<org.dispersa.api.data.Curve> exactCurve(org.dispersa.api.SourceInput,org.dispersa.api.data.Values,org.dispersa.api.Task)
meth public org.dispersa.api.Source$Match recognise(java.nio.file.Path) throws java.io.IOException

CLSS public final static !enum org.dispersa.api.Source$Match
 outer org.dispersa.api.Source
fld public final static org.dispersa.api.Source$Match CERTAIN
fld public final static org.dispersa.api.Source$Match NO
fld public final static org.dispersa.api.Source$Match POSSIBLE
meth public static org.dispersa.api.Source$Match valueOf(java.lang.String)
meth public static org.dispersa.api.Source$Match[] values()
supr java.lang.Enum<org.dispersa.api.Source$Match>

CLSS public final org.dispersa.api.SourceInput
cons public init(java.util.List<java.nio.file.Path>,org.dispersa.api.data.WaveType)
meth public boolean needsPositions()
meth public java.util.List<java.nio.file.Path> files()
meth public org.dispersa.api.SourceInput withoutPositions()
meth public org.dispersa.api.data.WaveType wave()
supr java.lang.Object
hfds files,needsPositions,wave

CLSS public final org.dispersa.api.Task
cons public init(java.lang.String,org.dispersa.api.settings.Settings,org.dispersa.api.Progress)
meth public java.util.List<org.dispersa.api.Note> notes()
meth public java.util.List<org.dispersa.api.plot.Plot> plots()
meth public org.dispersa.api.settings.Settings settings()
meth public static org.dispersa.api.Task of(org.dispersa.api.Extension,java.util.Map<java.lang.String,java.lang.String>)
meth public void checkCancelled()
meth public void inform(java.lang.String)
meth public void plot(org.dispersa.api.plot.Plot)
meth public void progress(double,java.lang.String)
meth public void warn(java.lang.String)
supr java.lang.Object
hfds notes,origin,plots,progress,settings

CLSS public final org.dispersa.api.data.Channel
cons public init(java.lang.String,org.dispersa.api.data.Values,org.dispersa.api.data.Values,org.dispersa.api.data.Values)
meth public java.lang.String name()
meth public java.util.Optional<org.dispersa.api.data.Values> coherence()
meth public java.util.OptionalDouble position()
meth public org.dispersa.api.data.Channel select(int[])
meth public org.dispersa.api.data.Channel withCoherence(org.dispersa.api.data.Values)
meth public org.dispersa.api.data.Channel withFrequencies(org.dispersa.api.data.Values)
meth public org.dispersa.api.data.Channel withName(java.lang.String)
meth public org.dispersa.api.data.Channel withPosition(double)
meth public org.dispersa.api.data.Channel withValues(org.dispersa.api.data.Values,org.dispersa.api.data.Values)
meth public org.dispersa.api.data.Values frequenciesHz()
meth public org.dispersa.api.data.Values imaginary()
meth public org.dispersa.api.data.Values real()
supr java.lang.Object
hfds coherence,frequenciesHz,imaginary,name,position,real

CLSS public final org.dispersa.api.data.Curve
cons public init(java.util.List<org.dispersa.api.data.CurvePoint>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.dispersa.api.data.CurvePoint> okPoints()
meth public java.util.List<org.dispersa.api.data.CurvePoint> points()
meth public org.dispersa.api.data.Values column(java.util.function.ToDoubleFunction<org.dispersa.api.data.CurvePoint>)
supr java.lang.Record
hfds points

CLSS public final org.dispersa.api.data.CurvePoint
meth public boolean isOk()
meth public double attenuation()
meth public double frequencyHz()
meth public double groupVelocity()
meth public double groupVelocityHigh()
meth public double groupVelocityLow()
meth public double phaseVelocity()
meth public double wavenumber()
meth public double wavenumberHigh()
meth public double wavenumberLow()
meth public java.lang.String status()
meth public org.dispersa.api.data.CurvePoint withAttenuation(double)
meth public org.dispersa.api.data.CurvePoint withGroupVelocityBand(double,double)
meth public org.dispersa.api.data.CurvePoint withStatus(java.lang.String)
meth public org.dispersa.api.data.CurvePoint withWavenumberBand(double,double)
meth public static org.dispersa.api.data.CurvePoint missing(double,java.lang.String)
meth public static org.dispersa.api.data.CurvePoint of(double,double,double)
supr java.lang.Object
hfds WORD,attenuation,frequencyHz,groupVelocity,groupVelocityHigh,groupVelocityLow,status,wavenumber,wavenumberHigh,wavenumberLow

CLSS public final org.dispersa.api.data.FileEntry
cons public init(java.lang.String,java.lang.String,int,double,double,double,java.util.Map<java.lang.String,java.lang.String>)
meth public double sumAbs()
meth public double xFirst()
meth public double xLast()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int points()
meth public java.lang.String kind()
meth public java.lang.String name()
meth public java.util.Map<java.lang.String,java.lang.String> details()
meth public static org.dispersa.api.data.FileEntry of(org.dispersa.api.data.Channel,org.dispersa.api.data.Measurement)
supr java.lang.Record
hfds details,kind,name,points,sumAbs,xFirst,xLast

CLSS public final org.dispersa.api.data.FrfSet
cons public init(org.dispersa.api.data.Measurement)
meth public boolean hasPositions()
meth public int channelCount()
meth public int lineCount()
meth public java.lang.String unit()
meth public java.util.List<org.dispersa.api.data.Channel> channels()
meth public java.util.OptionalDouble sourcePosition()
meth public org.dispersa.api.data.Channel channel(int)
meth public org.dispersa.api.data.FrfSet select(int[])
meth public org.dispersa.api.data.Measurement measurement()
meth public org.dispersa.api.data.Quantity quantity()
meth public org.dispersa.api.data.Values frequenciesHz()
meth public org.dispersa.api.data.Values positions()
supr java.lang.Object
hfds measurement

CLSS public final org.dispersa.api.data.Measurement
cons public init(java.util.List<org.dispersa.api.data.Channel>)
meth public java.util.List<org.dispersa.api.data.Channel> channels()
meth public java.util.Optional<java.lang.String> unit()
meth public java.util.Optional<org.dispersa.api.data.Quantity> quantity()
meth public java.util.OptionalDouble sourcePosition()
meth public org.dispersa.api.data.Measurement withChannels(java.util.List<org.dispersa.api.data.Channel>)
meth public org.dispersa.api.data.Measurement withQuantity(org.dispersa.api.data.Quantity)
meth public org.dispersa.api.data.Measurement withSourcePosition(double)
meth public org.dispersa.api.data.Measurement withUnit(java.lang.String)
supr java.lang.Object
hfds channels,quantity,sourcePosition,unit

CLSS public final !enum org.dispersa.api.data.Quantity
fld public final static org.dispersa.api.data.Quantity ACCELERANCE
fld public final static org.dispersa.api.data.Quantity MOBILITY
fld public final static org.dispersa.api.data.Quantity RECEPTANCE
meth public int power()
meth public java.lang.String id()
meth public java.lang.String unit()
meth public static org.dispersa.api.data.Quantity valueOf(java.lang.String)
meth public static org.dispersa.api.data.Quantity[] values()
supr java.lang.Enum<org.dispersa.api.data.Quantity>
hfds unit

CLSS public final org.dispersa.api.data.Signal
cons public init(double,org.dispersa.api.data.Values)
meth public double interval()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.dispersa.api.data.Values samples()
supr java.lang.Record
hfds interval,samples

CLSS public final org.dispersa.api.data.Spreadsheets
meth public static java.lang.String text(java.lang.String)
supr java.lang.Object
hfds FORMULA

CLSS public final org.dispersa.api.data.Status
fld public final static java.lang.String ALIASED = "aliased"
fld public final static java.lang.String BEYOND_MODEL = "beyond-model"
fld public final static java.lang.String FEW_SENSORS = "few-sensors"
fld public final static java.lang.String LOW_SIGNAL = "low-signal"
fld public final static java.lang.String OK = "ok"
fld public final static java.lang.String POOR_FIT = "poor-fit"
fld public final static java.lang.String REFLECTIONS = "reflections"
fld public final static java.lang.String SHORT_APERTURE = "short-aperture"
supr java.lang.Object

CLSS public final org.dispersa.api.data.Values
fld public final static org.dispersa.api.data.Values EMPTY
meth public !varargs static org.dispersa.api.data.Values of(double[])
meth public boolean equals(java.lang.Object)
meth public double first()
meth public double get(int)
meth public double last()
meth public double[] toArray()
meth public int hashCode()
meth public int size()
meth public java.lang.String toString()
meth public java.util.stream.DoubleStream stream()
meth public org.dispersa.api.data.Values select(int[])
meth public static org.dispersa.api.data.Values adopt(double[])
meth public static org.dispersa.api.data.Values generate(int,java.util.function.IntToDoubleFunction)
meth public void copyTo(int,double[],int,int)
supr java.lang.Object
hfds array

CLSS public final !enum org.dispersa.api.data.WaveType
fld public final static org.dispersa.api.data.WaveType FLEXURAL
fld public final static org.dispersa.api.data.WaveType LONGITUDINAL
meth public java.lang.String id()
meth public static org.dispersa.api.data.WaveType valueOf(java.lang.String)
meth public static org.dispersa.api.data.WaveType[] values()
supr java.lang.Enum<org.dispersa.api.data.WaveType>

CLSS public final org.dispersa.api.model.FitError
cons public init(double,double,int,double,double)
meth public double highHz()
meth public double lowHz()
meth public double paperMeasure()
meth public double relativeL2()
meth public double rmsByLine()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int lines()
supr java.lang.Record
hfds highHz,lines,lowHz,relativeL2,rmsByLine

CLSS public final org.dispersa.api.model.FitResult
cons public init(org.dispersa.api.model.RationalModel,org.dispersa.api.model.FitError,java.util.List<org.dispersa.api.model.FitError>)
meth public boolean converged()
meth public double noise()
meth public int iterations()
meth public java.util.List<org.dispersa.api.model.FitError> bands()
meth public java.util.List<org.dispersa.api.model.Mode> modes()
meth public java.util.List<org.dispersa.api.model.PoleUncertainty> uncertainties()
meth public java.util.List<org.dispersa.api.model.StabilisationPoint> stabilisation()
meth public org.dispersa.api.model.FitError error()
meth public org.dispersa.api.model.FitResult withIterations(int,boolean)
meth public org.dispersa.api.model.FitResult withNoise(double)
meth public org.dispersa.api.model.FitResult withStabilisation(java.util.List<org.dispersa.api.model.StabilisationPoint>)
meth public org.dispersa.api.model.FitResult withUncertainties(java.util.List<org.dispersa.api.model.PoleUncertainty>)
meth public org.dispersa.api.model.RationalModel model()
meth public static org.dispersa.api.model.FitResult assess(org.dispersa.api.model.RationalModel,org.dispersa.api.data.FrfSet,org.dispersa.api.data.Values)
meth public static org.dispersa.api.model.FitResult assess(org.dispersa.api.model.RationalModel,org.dispersa.api.data.FrfSet,org.dispersa.api.data.Values,java.lang.Runnable)
supr java.lang.Object
hfds CHUNK,VISIBLE,bands,converged,error,iterations,model,noise,stabilisation,uncertainties

CLSS public final org.dispersa.api.model.Mode
cons public init(org.dispersa.api.model.Term,org.dispersa.api.model.PoleUncertainty)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.dispersa.api.model.PoleUncertainty uncertainty()
meth public org.dispersa.api.model.Term term()
supr java.lang.Record
hfds term,uncertainty

CLSS public final org.dispersa.api.model.PoleUncertainty
cons public init(double,double)
meth public double dampingRatio()
meth public double frequencyHz()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record
hfds dampingRatio,frequencyHz

CLSS public final org.dispersa.api.model.RationalModel
cons public init(org.dispersa.api.data.Quantity,int,java.util.List<org.dispersa.api.model.Term>,java.util.Map<java.lang.Integer,org.dispersa.api.data.Values>)
meth public int channelCount()
meth public int order()
meth public java.util.List<org.dispersa.api.data.Channel> response(org.dispersa.api.data.Values,org.dispersa.api.data.Quantity)
meth public java.util.List<org.dispersa.api.model.Term> terms()
meth public java.util.SortedMap<java.lang.Integer,org.dispersa.api.data.Values> polynomial()
meth public org.dispersa.api.data.Quantity quantity()
meth public org.dispersa.api.model.StateSpace stateSpace()
supr java.lang.Object
hfds channelCount,polynomial,quantity,terms

CLSS public final org.dispersa.api.model.StabilisationPoint
cons public init(int,double,double,boolean)
meth public boolean stable()
meth public double dampingRatio()
meth public double frequencyHz()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int order()
supr java.lang.Record
hfds dampingRatio,frequencyHz,order,stable

CLSS public final org.dispersa.api.model.StateSpace
cons public init(int,int,org.dispersa.api.data.Values,org.dispersa.api.data.Values,org.dispersa.api.data.Values)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int channels()
meth public int order()
meth public org.dispersa.api.data.Values a()
meth public org.dispersa.api.data.Values b()
meth public org.dispersa.api.data.Values c()
supr java.lang.Record
hfds a,b,c,channels,order

CLSS public final org.dispersa.api.model.Term
cons public init(double,double,org.dispersa.api.data.Values,org.dispersa.api.data.Values)
meth public boolean isPair()
meth public double dampingRatio()
meth public double frequencyHz()
meth public double poleImaginary()
meth public double poleReal()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.dispersa.api.data.Values residueImaginary()
meth public org.dispersa.api.data.Values residueReal()
supr java.lang.Record
hfds poleImaginary,poleReal,residueImaginary,residueReal

CLSS public final org.dispersa.api.plot.Axis
cons public init(java.lang.String,java.lang.String,boolean)
meth public boolean logarithmic()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String label()
meth public java.lang.String title()
meth public java.lang.String unit()
meth public static org.dispersa.api.plot.Axis linear(java.lang.String,java.lang.String)
meth public static org.dispersa.api.plot.Axis log(java.lang.String,java.lang.String)
supr java.lang.Record
hfds label,logarithmic,unit

CLSS public abstract interface org.dispersa.api.plot.Layer
innr public final static !enum Style
innr public final static Band
innr public final static HeatMap
innr public final static Marks
innr public final static Series
meth public abstract java.lang.String name()

CLSS public final static org.dispersa.api.plot.Layer$Band
 outer org.dispersa.api.plot.Layer
cons public init(java.lang.String,org.dispersa.api.data.Values,org.dispersa.api.data.Values,org.dispersa.api.data.Values)
intf org.dispersa.api.plot.Layer
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.dispersa.api.data.Values high()
meth public org.dispersa.api.data.Values low()
meth public org.dispersa.api.data.Values x()
supr java.lang.Record
hfds high,low,name,x

CLSS public final static org.dispersa.api.plot.Layer$HeatMap
 outer org.dispersa.api.plot.Layer
cons public init(java.lang.String,org.dispersa.api.data.Values,org.dispersa.api.data.Values,org.dispersa.api.data.Values)
intf org.dispersa.api.plot.Layer
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.dispersa.api.data.Values x()
meth public org.dispersa.api.data.Values y()
meth public org.dispersa.api.data.Values z()
supr java.lang.Record
hfds name,x,y,z

CLSS public final static org.dispersa.api.plot.Layer$Marks
 outer org.dispersa.api.plot.Layer
cons public init(java.lang.String,org.dispersa.api.data.Values)
intf org.dispersa.api.plot.Layer
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.dispersa.api.data.Values x()
supr java.lang.Record
hfds name,x

CLSS public final static org.dispersa.api.plot.Layer$Series
 outer org.dispersa.api.plot.Layer
cons public init(java.lang.String,org.dispersa.api.plot.Layer$Style,org.dispersa.api.data.Values,org.dispersa.api.data.Values)
intf org.dispersa.api.plot.Layer
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.dispersa.api.data.Values x()
meth public org.dispersa.api.data.Values y()
meth public org.dispersa.api.plot.Layer$Style style()
supr java.lang.Record
hfds name,style,x,y

CLSS public final static !enum org.dispersa.api.plot.Layer$Style
 outer org.dispersa.api.plot.Layer
fld public final static org.dispersa.api.plot.Layer$Style DASHED
fld public final static org.dispersa.api.plot.Layer$Style FAINT
fld public final static org.dispersa.api.plot.Layer$Style LINE
fld public final static org.dispersa.api.plot.Layer$Style POINTS
meth public static org.dispersa.api.plot.Layer$Style valueOf(java.lang.String)
meth public static org.dispersa.api.plot.Layer$Style[] values()
supr java.lang.Enum<org.dispersa.api.plot.Layer$Style>

CLSS public final org.dispersa.api.plot.Plot
cons public init(java.lang.String,org.dispersa.api.plot.Axis,org.dispersa.api.plot.Axis,java.util.List<? extends org.dispersa.api.plot.Layer>)
innr public final static !enum Topic
meth public java.lang.String title()
meth public java.lang.String variant()
meth public java.util.List<org.dispersa.api.plot.Layer> layers()
meth public org.dispersa.api.plot.Axis x()
meth public org.dispersa.api.plot.Axis y()
meth public org.dispersa.api.plot.Plot withTopic(org.dispersa.api.plot.Plot$Topic)
meth public org.dispersa.api.plot.Plot withVariant(java.lang.String)
meth public org.dispersa.api.plot.Plot$Topic topic()
supr java.lang.Object
hfds layers,title,topic,variant,x,y

CLSS public final static !enum org.dispersa.api.plot.Plot$Topic
 outer org.dispersa.api.plot.Plot
fld public final static org.dispersa.api.plot.Plot$Topic DIAGNOSTICS
fld public final static org.dispersa.api.plot.Plot$Topic DISPERSION
fld public final static org.dispersa.api.plot.Plot$Topic FRFS
fld public final static org.dispersa.api.plot.Plot$Topic MODES
fld public final static org.dispersa.api.plot.Plot$Topic WAVEFORMS
meth public static org.dispersa.api.plot.Plot$Topic valueOf(java.lang.String)
meth public static org.dispersa.api.plot.Plot$Topic[] values()
supr java.lang.Enum<org.dispersa.api.plot.Plot$Topic>

CLSS public final org.dispersa.api.settings.Choices
meth public static java.lang.String hint(java.lang.String,java.util.Collection<java.lang.String>)
supr java.lang.Object
hfds MOST_LISTED

CLSS public final !enum org.dispersa.api.settings.Dimension
fld public final static org.dispersa.api.settings.Dimension AREA
fld public final static org.dispersa.api.settings.Dimension DENSITY
fld public final static org.dispersa.api.settings.Dimension FREQUENCY
fld public final static org.dispersa.api.settings.Dimension LENGTH
fld public final static org.dispersa.api.settings.Dimension NONE
fld public final static org.dispersa.api.settings.Dimension PRESSURE
fld public final static org.dispersa.api.settings.Dimension RATE
fld public final static org.dispersa.api.settings.Dimension RATIO
fld public final static org.dispersa.api.settings.Dimension SECOND_MOMENT
fld public final static org.dispersa.api.settings.Dimension TIME
fld public final static org.dispersa.api.settings.Dimension VELOCITY
fld public final static org.dispersa.api.settings.Dimension WAVENUMBER
meth public double parse(java.lang.String)
meth public java.lang.String format(double)
meth public java.lang.String siUnit()
meth public java.util.List<java.lang.String> units()
meth public static org.dispersa.api.settings.Dimension valueOf(java.lang.String)
meth public static org.dispersa.api.settings.Dimension[] values()
supr java.lang.Enum<org.dispersa.api.settings.Dimension>
hfds factors,siUnit

CLSS public final org.dispersa.api.settings.Setting<%0 extends java.lang.Object>
fld public final static java.lang.String AUTO = "auto"
innr public final static !enum Kind
meth public !varargs org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> onlyWhen(java.lang.String,java.lang.String[])
meth public boolean isAdvanced()
meth public boolean isAutomatic()
meth public boolean isRequired()
meth public java.lang.String help()
meth public java.lang.String key()
meth public java.lang.String label()
meth public java.lang.String rangeText()
meth public java.util.List<java.lang.String> choices()
meth public java.util.Map<java.lang.String,java.util.List<java.lang.String>> conditions()
meth public java.util.Optional<java.lang.String> defaultText()
meth public java.util.Optional<{org.dispersa.api.settings.Setting%0}> parse(java.lang.String)
meth public org.dispersa.api.settings.Dimension dimension()
meth public org.dispersa.api.settings.Setting$Kind kind()
meth public org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> above(double)
meth public org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> advanced()
meth public org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> alsoAccepting(java.lang.String,{org.dispersa.api.settings.Setting%0})
meth public org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> atLeast(double)
meth public org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> atMost(double)
meth public org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> required()
meth public org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> withDefault(java.lang.String)
meth public org.dispersa.api.settings.Setting<{org.dispersa.api.settings.Setting%0}> withHelp(java.lang.String)
meth public static <%0 extends java.lang.Enum<{%%0}>> org.dispersa.api.settings.Setting<{%%0}> choice(java.lang.String,java.lang.String,java.lang.Class<{%%0}>)
meth public static org.dispersa.api.settings.Setting<java.lang.Boolean> flag(java.lang.String,java.lang.String)
meth public static org.dispersa.api.settings.Setting<java.lang.Double> number(java.lang.String,java.lang.String,org.dispersa.api.settings.Dimension)
meth public static org.dispersa.api.settings.Setting<java.lang.Integer> integer(java.lang.String,java.lang.String)
meth public static org.dispersa.api.settings.Setting<java.lang.String> choice(java.lang.String,java.lang.String,java.util.List<java.lang.String>)
meth public static org.dispersa.api.settings.Setting<java.lang.String> text(java.lang.String,java.lang.String)
meth public static org.dispersa.api.settings.Setting<java.nio.file.Path> path(java.lang.String,java.lang.String)
meth public static org.dispersa.api.settings.Setting<org.dispersa.api.data.Values> numbers(java.lang.String,java.lang.String,org.dispersa.api.settings.Dimension)
supr java.lang.Object
hfds advanced,choices,conditions,defaultText,dimension,help,key,kind,label,parser,range,required

CLSS public final static !enum org.dispersa.api.settings.Setting$Kind
 outer org.dispersa.api.settings.Setting
fld public final static org.dispersa.api.settings.Setting$Kind CHOICE
fld public final static org.dispersa.api.settings.Setting$Kind FLAG
fld public final static org.dispersa.api.settings.Setting$Kind INTEGER
fld public final static org.dispersa.api.settings.Setting$Kind NUMBER
fld public final static org.dispersa.api.settings.Setting$Kind NUMBERS
fld public final static org.dispersa.api.settings.Setting$Kind PATH
fld public final static org.dispersa.api.settings.Setting$Kind TEXT
meth public static org.dispersa.api.settings.Setting$Kind valueOf(java.lang.String)
meth public static org.dispersa.api.settings.Setting$Kind[] values()
supr java.lang.Enum<org.dispersa.api.settings.Setting$Kind>

CLSS public final org.dispersa.api.settings.Settings
meth public <%0 extends java.lang.Object> java.util.Optional<{%%0}> find(org.dispersa.api.settings.Setting<{%%0}>)
meth public <%0 extends java.lang.Object> {%%0} get(org.dispersa.api.settings.Setting<{%%0}>)
meth public static boolean applies(org.dispersa.api.settings.Setting<?>,java.util.List<org.dispersa.api.settings.Setting<?>>,java.util.Map<java.lang.String,java.lang.String>)
meth public static org.dispersa.api.settings.Settings of(java.util.List<org.dispersa.api.settings.Setting<?>>,java.util.Map<java.lang.String,java.lang.String>)
supr java.lang.Object
hfds texts

