namespace Storage.Cloud;

public class Bucket : Folder
{
}
