namespace Storage;

public class Document : Entry
{
}
