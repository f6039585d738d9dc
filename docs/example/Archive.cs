namespace Files;

class Codec { }

public class Archive
{
    public Archive(Codec codec) => Console.WriteLine($"Packing with {codec}");
}
