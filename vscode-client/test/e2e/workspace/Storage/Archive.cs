namespace Storage;

public class Archive : Folder
{
}
